package org.borrowkit.engine.exactness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.borrowkit.engine.exactness.Studies.ENGINE;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.stream.LongStream;
import org.borrowkit.engine.InvalidStudyException;
import org.borrowkit.engine.Results;
import org.borrowkit.engine.Study;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Simulation agrees with the exact results. {@code -Dborrowkit.designs=N} tries more designs. */
class RandomDesignsTest {
  private static final int DRAWS = Integer.getInteger("borrowkit.draws", 2000);

  static LongStream seeds() {
    return LongStream.range(0, Integer.getInteger("borrowkit.designs", 16));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void simulationAgrees(long seed) {
    Study study = new RandomDesign(seed).study();
    try {
      ENGINE.check(study);
    } catch (InvalidStudyException refusal) {
      // Only with Fisher's priors, where all or no events leave the pooled prior improper.
      assertThat(refusal).as("%s", study.toMap()).hasMessageContaining("improper");
      abort(refusal.getMessage());
    }
    Results results = ENGINE.run(study);
    assertThat(results.failures()).as("%s", study.toMap()).isEmpty();
    assertThat(results.table("summary").rows().get(0).number("error"))
        .as("%s", study.toMap())
        .isLessThanOrEqualTo(1e-8);
    Results simulated = ENGINE.verify(study, DRAWS, seed);
    assertThat(simulated.failures()).as("%s", study.toMap()).isEmpty();
    assertThat(simulated.table("verify").rows()).isNotEmpty();
  }
}
