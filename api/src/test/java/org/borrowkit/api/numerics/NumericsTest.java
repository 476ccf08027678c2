package org.borrowkit.api.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class NumericsTest {
  /** The values are SciPy's. */
  @Test
  void gaussianTailsKeepTheirDigits() {
    assertThat(Gaussian.cdf(-9)).isCloseTo(1.1285884059538324e-19, withinPercentage(1e-10));
    assertThat(Gaussian.logCdf(-100)).isCloseTo(-5005.524208694205, within(1e-9));
    assertThat(Gaussian.quantile(1e-16)).isCloseTo(-8.222082216130435, within(1e-12));
  }

  @Test
  void theTabulatedGaussianMatchesErfc() {
    for (double z = -9; z < 9; z += 0.00137) {
      assertThat(Gaussian.cdf(z) / Gaussian.cdfByErfc(z)).isCloseTo(1, within(1e-13));
    }
  }

  @Test
  void rootSearchFindsFarRootsAndSteps() {
    assertThat(Roots.ofIncreasing(x -> x - 1e6, 0, 1, 1e-9)).isCloseTo(1e6, within(1e-8));
    assertThat(Roots.ofIncreasing(x -> x < -3.3 ? -1 : 1, 0, 1, 1e-11))
        .isCloseTo(-3.3, within(1e-10));
  }

  @Test
  void rootSearchReportsAFunctionThatKeepsItsSign() {
    assertThat(Roots.ofIncreasing(x -> -1, 0, 1, 1e-9)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(Roots.ofIncreasing(x -> 1, 0, 1, 1e-9)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThatThrownBy(() -> Roots.ofIncreasing(x -> Double.NaN, 0, 1, 1e-9))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void piecewisePolynomialConvergesAtACuspAndAJump() {
    DoubleUnaryOperator function = x -> Math.sqrt(Math.abs(x - 0.3)) + (x > 0.7 ? 5 : 0);
    PiecewisePolynomial fit = PiecewisePolynomial.fit(function, 0, 1, 1e-11, 10);
    double exact = (Math.pow(0.3, 1.5) + Math.pow(0.7, 1.5)) / 1.5 + 1.5;
    assertThat(Quadrature.integrate(fit, fit.knots(), 1e-12, 0).value())
        .isCloseTo(exact, within(1e-9));
    assertThat(fit.error()).isLessThan(1e-9);
  }

  @Test
  void drawsHaveTheRightMeanAndVariance() {
    SplittableRandom random = new SplittableRandom(1);
    assertMoments(() -> Draws.binomial(1000, 0.03, random), 30, 29.1);
    assertMoments(() -> Draws.binomial(7, 0.5, random), 3.5, 1.75);
    assertMoments(() -> Draws.poisson(412.5, random), 412.5, 412.5);
    assertMoments(() -> Draws.poisson(2.5, random), 2.5, 2.5);
    assertMoments(() -> Draws.gamma(3, random), 3, 3);
  }

  private static void assertMoments(DoubleSupplier draw, double mean, double variance) {
    int count = 50_000;
    double[] sample = DoubleStream.generate(draw).limit(count).toArray();
    assertThat(Arrays.stream(sample).average().orElseThrow())
        .isCloseTo(mean, within(4 * Math.sqrt(variance / count)));
    assertThat(Arrays.stream(sample).map(x -> (x - mean) * (x - mean)).average().orElseThrow())
        .isCloseTo(variance, within(4 * variance * Math.sqrt(4.0 / count)));
  }
}
