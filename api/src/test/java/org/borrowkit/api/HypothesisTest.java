package org.borrowkit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.borrowkit.api.distribution.Beta;
import org.borrowkit.api.distribution.Gamma;
import org.borrowkit.api.distribution.Normal;
import org.borrowkit.api.numerics.Gaussian;
import org.junit.jupiter.api.Test;

class HypothesisTest {
  private static final Hypothesis HIGHER = new Hypothesis(Better.HIGHER, EffectScale.DIFFERENCE, 0);

  @Property(tries = 100, seed = "2")
  void quadratureMatchesTheNormalClosedFormFarIntoTheTail(
      @ForAll @DoubleRange(min = -5, max = 25) double z,
      @ForAll @DoubleRange(min = -7, max = 7) double logRatio) {
    double sd = Math.exp(logRatio);
    Normal treatment = Normal.of(3.5 + z * Math.hypot(1, sd), sd);
    assertThat(HIGHER.withMargin(0.5).probability(Normal.of(3, 1), treatment))
        .isCloseTo(Gaussian.cdf(-z), withinPercentage(1e-7));
  }

  @Test
  void massBeyondTheReachOfADoubleCounts() {
    Beta nearOne = Beta.of(20_000.5, 0.01);
    assertThat(HIGHER.probability(nearOne, nearOne)).isCloseTo(0.5, within(1e-10));
  }

  @Test
  void aMarginBetweenUniformsCutsOffATriangle() {
    Beta uniform = Beta.of(1, 1);
    assertThat(HIGHER.withMargin(-0.2).probability(uniform, uniform))
        .isCloseTo(0.32, within(1e-10));
    assertThat(
            new Hypothesis(Better.LOWER, EffectScale.DIFFERENCE, -0.2)
                .probability(uniform, uniform))
        .isCloseTo(0.68, within(1e-10));
  }

  @Test
  void aRatioOfExponentialsHasItsClosedForm() {
    Hypothesis ratio = new Hypothesis(Better.HIGHER, EffectScale.RATIO, 1.5);
    assertThat(ratio.probability(Gamma.of(1, 2), Gamma.of(1, 3)))
        .isCloseTo(4.5 / 6.5, within(1e-10));
  }

  @Test
  void anImproperBetaIsAPointMass() {
    assertThat(HIGHER.probability(Beta.of(5, 0), Beta.of(3, 2))).isCloseTo(1, within(1e-12));
    assertThat(HIGHER.probability(Beta.of(5, 0), Beta.of(0, 2))).isEqualTo(1);
    assertThat(HIGHER.withMargin(-0.25).probability(Beta.of(5, 0), Beta.of(1, 1)))
        .isCloseTo(0.75, within(1e-10));
  }
}
