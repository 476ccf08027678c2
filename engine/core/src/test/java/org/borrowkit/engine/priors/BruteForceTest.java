package org.borrowkit.engine.priors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.Table;
import org.borrowkit.api.distribution.Distribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Priors on counts against an independent calculation; each file names its origin. */
class BruteForceTest {
  @ParameterizedTest
  @CsvFileSource(resources = "probabilities.csv")
  void posteriorProbabilitiesHoldUnderAgreementAndExtremeConflict(
      String outcome, String external, String text, String control, String treated, double exact) {
    ArmModel arm = Fixtures.arm(outcome);
    ArmData observed = Fixtures.data(control).get(0);
    Distribution prior = Fixtures.prior(arm, Fixtures.data(external), text).given(observed);
    double probability =
        Fixtures.superiority(outcome)
            .probability(
                arm.posterior(prior, observed), arm.updateVague(Fixtures.data(treated).get(0), 1));
    assertThat(probability).isCloseTo(exact, within(2e-7));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "summaries.csv")
  void summaries(
      String outcome,
      String external,
      String prior,
      double mean,
      double sd,
      double lower,
      double median,
      double upper,
      double elir) {
    Table.Row row = Fixtures.first(Fixtures.run(outcome, external, prior), "priors");
    assertThat(numbers(row, "mean", "sd", "q025", "median", "q975"))
        .containsExactly(new double[] {mean, sd, lower, median, upper}, within(2e-7));
    assertThat(row.number("ess_elir")).isCloseTo(elir, within(1e-3));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "map-details.csv")
  void heterogeneityAndShrunkenEstimates(
      String outcome,
      String external,
      String prior,
      double mean,
      double sd,
      double lower,
      double median,
      double upper) {
    List<ArmData> studies = Fixtures.data(external);
    List<Table> details = Fixtures.prior(Fixtures.arm(outcome), studies, prior).details();
    assertThat(details).extracting(Table::name).containsExactly("map-heterogeneity", "map-studies");
    assertThat(numbers(details.get(0).rows().get(0), "mean", "sd"))
        .containsExactly(new double[] {mean, sd}, within(1e-6));
    assertThat(details.get(1).rows()).hasSameSizeAs(studies);
    assertThat(numbers(details.get(1).rows().get(0), "lower", "estimate", "upper"))
        .containsExactly(new double[] {lower, median, upper}, within(1e-5));
  }

  private static double[] numbers(Table.Row row, String... columns) {
    return Arrays.stream(columns).mapToDouble(row::number).toArray();
  }
}
