package org.borrowkit.engine.priors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.borrowkit.api.Table;
import org.borrowkit.engine.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A moment is there exactly when the mathematics gives one. */
class MomentsTest {
  @ParameterizedTest
  @CsvSource({
    // Variance s0² (a + b − 1) / (a − 1), and a mean from a > 1/2.
    "normal sd=1, 2/100, normalized-power a=0.5, NaN, NaN",
    "normal sd=1, 2/100, normalized-power a=1, 2, NaN",
    "normal sd=1, 2/100, normalized-power a=1.01 b=3.99, 2, 2",
    // Mean (r + E[1/ζ] / 2) / e; variance (r E[1/ζ] + E[1/ζ²] / 2 + Var[1/ζ] / 4) / e².
    "poisson, 20/10, normalized-power a=1, NaN, NaN",
    "poisson, 20/10, normalized-power a=2, 2.1, NaN",
    "poisson, 20/10, normalized-power a=3, 2.075, 0.56291651",
    // The pooled Gamma's moments times 1 / √(1 − k² scale²).
    "poisson, 20/10, commensurate tau-scale=0.6, 2.5625, NaN",
    "poisson, 20/10, commensurate tau-scale=1, NaN, NaN",
    "normal sd=3, 2/1, commensurate tau-scale=4, 2, 5",
    "normal sd=1, 0/50, map tau-scale=1 mu-sd=5 tau-distribution=half-cauchy, 0, NaN",
    "poisson, 20/10, map tau-scale=1 mu-sd=2, NaN, NaN",
    "poisson, 20/10 30/10, map tau-scale=1.01 mu-sd=2, NaN, NaN",
    "normal sd=1, 0/50, student-t mean=7 scale=2 df=1, NaN, NaN",
    "normal sd=1, 0/50, student-t mean=7 scale=2 df=2, 7, NaN",
    "normal sd=1, 0/50, student-t mean=7 scale=2 df=2.25, 7, 6"
  })
  void closedForms(String outcome, String external, String prior, double mean, double sd) {
    Results results = Fixtures.run(outcome, external, prior);
    Table.Row row = Fixtures.first(results, "priors");
    assertThat(row.number("mean")).isCloseTo(mean, within(1e-6));
    assertThat(row.number("sd")).isCloseTo(sd, within(1e-6));
    assertThat(results.warnings().stream().anyMatch(w -> w.message().contains("too heavy")))
        .isEqualTo(Double.isNaN(sd));
  }

  @Test
  void twoStudiesWithEventsGiveARateAMeanAtTheBorder() {
    Table.Row row =
        Fixtures.first(Fixtures.run("poisson", "20/10 30/10", "map tau-scale=1 mu-sd=2"), "priors");
    assertThat(row.number("mean")).isGreaterThan(row.number("median"));
    assertThat(row.number("sd")).isNaN();
  }

  @Test
  void aMeanThatWouldOverflowIsLeftOut() {
    Results results =
        Fixtures.run("poisson", "96/82.5 41/31 12/20", "map tau-scale=0.99 mu-sd=100");
    assertThat(Fixtures.first(results, "priors").number("mean")).isNaN();
  }

  @Test
  void elirIsEmptyOnceTheTailsOutlastAPatientsInformation() {
    Results results = Fixtures.run("binomial", Fixtures.SPONDYLITIS, "map tau-scale=1.05 mu-sd=2");
    assertThat(Fixtures.first(results, "priors").number("ess_elir")).isNaN();
  }

  @Test
  void studentElirIsItsFisherInformation() {
    Results results = Fixtures.run("normal sd=4", "0/50", "student-t mean=0 scale=2 df=3");
    assertThat(Fixtures.first(results, "priors").number("ess_elir"))
        .isCloseTo(4 * 4.0 / 6, within(1e-4));
  }
}
