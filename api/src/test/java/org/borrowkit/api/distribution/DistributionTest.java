package org.borrowkit.api.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.borrowkit.api.numerics.Gaussian;
import org.borrowkit.api.numerics.Knots;
import org.borrowkit.api.numerics.Quadrature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

class DistributionTest {
  static Stream<Distribution> distributions() {
    return Stream.of(
        Normal.of(-50, 0.001),
        Beta.of(0.5, 0.5),
        Beta.of(0.001, 0.999),
        Beta.of(20_000.5, 0.5),
        Beta.of(350_000, 650_000),
        Gamma.of(0.02, 0.5),
        Gamma.of(1e6, 3),
        Mixture.of(Normal.of(0, 0.01), Normal.of(40, 10), 0.3),
        NumericDistribution.of(Link.LOG, theta -> -theta, 0.5, 2),
        studentT(3));
  }

  private static NumericDistribution studentT(double df) {
    return NumericDistribution.of(
        Link.IDENTITY, x -> -(df + 1) / 2 * Math.log1p(x * x / df), -1, 1);
  }

  @ParameterizedTest
  @org.junit.jupiter.params.provider.MethodSource("distributions")
  void densityIntegratesToTheDistributionFunction(Distribution distribution) {
    for (double probability : new double[] {1e-9, 0.025, 0.5, 0.975}) {
      double eta = distribution.quantileOnLink(probability);
      double[] knots = Knots.within(distribution.knotsOnLink(), Double.NEGATIVE_INFINITY, eta);
      double mass =
          Quadrature.integrate(x -> Math.exp(distribution.logDensityOnLink(x)), knots, 1e-11, 0)
              .value();
      assertThat(mass).isCloseTo(probability, withinPercentage(1e-6));
      assertThat(distribution.survivalOnLink(eta)).isCloseTo(1 - probability, within(1e-10));
    }
  }

  @Test
  void aPlainDensityMatchesItsClosedForm() {
    NumericDistribution beta =
        NumericDistribution.of(Link.LOGIT, p -> 2 * Math.log(p) + 6 * Math.log1p(-p), 0.1, 0.5);
    assertThat(beta.mean()).isCloseTo(0.3, within(1e-10));
    assertThat(beta.sd()).isCloseTo(Math.sqrt(0.21 / 11), within(1e-10));
    assertThat(beta.logNormaliser()).isCloseTo(-Math.log(252), within(1e-10));
  }

  @Test
  void aDensityMayHaveCliffs() {
    NumericDistribution uniform =
        NumericDistribution.of(
            Link.IDENTITY, x -> x > 1 && x < 4 ? 0 : Double.NEGATIVE_INFINITY, 2, 3);
    assertThat(uniform.cdf(2)).isCloseTo(1.0 / 3, within(1e-9));
    assertThat(uniform.sd()).isCloseTo(Math.sqrt(0.75), within(1e-8));
  }

  @Test
  void aNarrowPeakFarFromTheLandmarksIsFound() {
    NumericDistribution far =
        NumericDistribution.of(Link.IDENTITY, x -> -5e5 * (x - 777) * (x - 777), -1, 1);
    assertThat(far.mean()).isCloseTo(777, within(1e-9));
    assertThat(far.sd()).isCloseTo(1e-3, within(1e-10));
  }

  @Test
  void momentsThatDoNotExistAreNotInvented() {
    assertThat(studentT(3).sd()).isCloseTo(Math.sqrt(3), within(1e-8));
    assertThat(studentT(2).sd()).isNaN();
    assertThat(studentT(2).mean()).isCloseTo(0, within(1e-8));
    assertThat(studentT(1).mean()).isNaN();
    assertThat(studentT(1).spread())
        .isCloseTo(Math.tan(Math.PI * (Gaussian.cdf(1) - 0.5)), within(1e-8));
  }

  @Test
  void anImproperDensityIsRefused() {
    assertThatThrownBy(() -> NumericDistribution.of(Link.IDENTITY, x -> 0, -1, 1))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> studentT(1e-9)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aMixtureInheritsAMissingMomentUnlessThatPartHasNoWeight() {
    Mixture heavy = Mixture.of(Normal.of(0, 1), Normal.of(0, 9), 0.5).withMoments(0, Double.NaN);
    assertThat(Mixture.of(Normal.of(1, 2), heavy, 0.1).sd()).isNaN();
    assertThat(Mixture.of(Normal.of(1, 2), heavy, 0).sd()).isEqualTo(2);
  }
}
