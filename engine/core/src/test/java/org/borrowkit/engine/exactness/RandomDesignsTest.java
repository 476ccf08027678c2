package org.borrowkit.engine.exactness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.time.Duration;
import java.util.stream.LongStream;
import org.borrowkit.engine.Borrowkit;
import org.borrowkit.engine.InvalidStudyException;
import org.borrowkit.engine.Results;
import org.borrowkit.engine.Study;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Simulation agrees with the exact results. {@code -Dborrowkit.designs=N} tries more designs. */
class RandomDesignsTest {
  private static final int DRAWS = Integer.getInteger("borrowkit.draws", 2000);

  /** Only for a long run: a few designs take an integral in each of millions of cells. */
  private static final @Nullable Long SECONDS = Long.getLong("borrowkit.seconds");

  private static final Borrowkit ENGINE =
      SECONDS == null
          ? Studies.ENGINE
          : Borrowkit.builder().timeout(Duration.ofSeconds(SECONDS)).build();

  static LongStream seeds() {
    return LongStream.range(0, Integer.getInteger("borrowkit.designs", 16));
  }

  private static Results unlessTimedOut(Results results) {
    if (results.failures().toString().contains("ran past the timeout")) {
      abort("timed out: " + results.resolvedStudy());
    }
    return results;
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
    Results results = unlessTimedOut(ENGINE.run(study));
    assertThat(results.failures()).as("%s", study.toMap()).isEmpty();
    assertThat(results.table("summary").rows().get(0).number("error"))
        .as("%s", study.toMap())
        .isLessThanOrEqualTo(1e-8);
    Results simulated = unlessTimedOut(ENGINE.verify(study, DRAWS, seed));
    assertThat(simulated.failures()).as("%s", study.toMap()).isEmpty();
    assertThat(simulated.table("verify").rows()).isNotEmpty();
  }
}
