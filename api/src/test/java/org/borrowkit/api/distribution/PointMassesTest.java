package org.borrowkit.api.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.borrowkit.api.Interval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointMassesTest {
  private static final int PATIENTS = 60;

  @ParameterizedTest
  @CsvSource({"0.5, 0.5", "0.05, 0.95", "30.5, 120.5", "0.5, 1000.5", "650000, 350000"})
  void aBetaPriorGivesTheBetaBinomial(double a, double b) {
    Beta prior = Beta.of(a, b);
    List<PointMasses.Point> points =
        PointMasses.of(
            prior,
            Interval.closed(prior.quantileOnLink(1e-13), prior.quantileOnLink(1 - 1e-13)),
            theta -> Math.sqrt((theta * (1 - theta) + 1.0 / PATIENTS) / PATIENTS));

    assertThat(points).hasSizeLessThan(150);
    for (int events = 0; events <= PATIENTS; events++) {
      double expected = CombinatoricsUtils.binomialCoefficientDouble(PATIENTS, events);
      for (int i = 0; i < PATIENTS; i++) {
        expected *= (i < events ? a + i : b + i - events) / (a + b + i);
      }
      double sum = 0;
      for (PointMasses.Point point : points) {
        sum +=
            point.mass()
                * new BinomialDistribution(null, PATIENTS, point.theta()).probability(events);
      }
      assertThat(sum).isCloseTo(expected, within(1e-9));
    }
  }
}
