package org.borrowkit.examples.exponential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.borrowkit.api.OutcomeFactory;
import org.borrowkit.api.Table;
import org.borrowkit.engine.Borrowkit;
import org.borrowkit.engine.Results;
import org.borrowkit.engine.Study;
import org.borrowkit.testkit.OutcomeContract;
import org.junit.jupiter.api.Test;

class ExponentialOutcomeTest extends OutcomeContract {
  @Override
  protected OutcomeFactory factory() {
    return new ExponentialOutcome();
  }

  @Override
  protected Map<String, Object> externalStudy() {
    return Map.of("events", 40, "time", 200);
  }

  /** Without borrowing this is the exact F test. */
  @Test
  void theFrequentistTestHasItsLevelAndTheCapHolds() {
    Study study =
        Study.builder()
            .outcome("exponential")
            .trial(3, 30)
            .trial("better", "lower")
            .external(externalStudy())
            .method("FD", Map.of("rule", "frequentist"))
            .method(
                "CDC", Map.of("rule", Map.of("type", "cdc", "alpha-low", 0.01, "alpha-up", 0.075)))
            .build();
    try (Borrowkit engine = Borrowkit.builder().build()) {
      Results results = engine.run(study);
      List<Table.Row> summary = results.table("summary").rows();
      assertThat(results.failures()).isEmpty();
      assertThat(summary.get(0).number("max_type1")).isCloseTo(0.025, within(1e-8));
      assertThat(summary.get(0).number("min_type1")).isCloseTo(0.025, within(1e-8));
      assertThat(summary.get(1).number("max_type1")).isBetween(0.07, 0.075 + 1e-8);
    }
  }
}
