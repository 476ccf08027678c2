package org.borrowkit.plugins.binomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.borrowkit.api.Better;
import org.borrowkit.api.EffectScale;
import org.borrowkit.api.Hypothesis;
import org.borrowkit.api.distribution.Beta;
import org.junit.jupiter.api.Test;

class BetaWalkTest {
  private static final Hypothesis HIGHER = new Hypothesis(Better.HIGHER, EffectScale.DIFFERENCE, 0);

  @Property(tries = 30, seed = "3")
  void aRandomWalkKeepsItsRelativeAccuracy(@ForAll long seed, @ForAll Better better) {
    Random random = new Random(seed);
    Hypothesis hypothesis = new Hypothesis(better, EffectScale.DIFFERENCE, 0);
    int controls = 1 + random.nextInt(300);
    int treated = 1 + random.nextInt(300);
    double a = Math.exp(14 * random.nextDouble() - 7);
    double b = Math.exp(14 * random.nextDouble() - 7);
    BetaWalk walk = new BetaWalk(hypothesis);
    for (int step = 0; step < 10; step++) {
      int controlEvents = random.nextInt(controls + 1);
      int treatedEvents = random.nextInt(treated + 1);
      Beta control = Beta.of(a + controlEvents, b + (controls - controlEvents));
      Beta treatment = Beta.of(0.5 + treatedEvents, 0.5 + (treated - treatedEvents));
      double exact = hypothesis.probability(control, treatment);
      assertThat(walk.probabilityOfNull(control, treatment))
          .isCloseTo(exact, within(1e-8 * exact + 1e-270));
    }
  }

  @Test
  void theSeriesAgreesWithQuadrature() {
    Random random = new Random(5);
    int summed = 0;
    for (int i = 0; i < 400; i++) {
      double eta = 2 * random.nextGaussian();
      Beta x = near(eta, random);
      Beta y = near(eta, random);
      Beta product = Beta.of(x.a() + y.a(), x.b() + y.b());
      double mode = product.modeOnLink();
      double logH =
          x.logDensityOnLink(mode) + y.logDensityOnLink(mode) - product.logDensityOnLink(mode);
      OptionalDouble sum = BetaSeries.exceeds(x, y, logH);
      if (sum.isPresent()) {
        summed++;
        double exact = HIGHER.probability(x, y);
        assertThat(sum.getAsDouble())
            .as("%s and %s", x, y)
            .isCloseTo(exact, within(2e-11 * exact + 1e-280));
      }
    }
    assertThat(summed).isGreaterThan(200);
  }

  private static Beta near(double eta, Random random) {
    double size = Math.pow(1e5, random.nextDouble());
    double odds = Math.exp(eta + 10 * random.nextGaussian() / Math.sqrt(size));
    return Beta.of(size * odds / (1 + odds), size / (1 + odds));
  }

  @Test
  void fishersPriorsGiveTheHypergeometricTail() {
    int controls = 12;
    int treated = 17;
    BetaWalk walk = new BetaWalk(HIGHER);
    for (int x = 0; x <= controls; x++) {
      for (int y = 0; y <= treated; y++) {
        double tail = 0;
        for (int k = y; k <= Math.min(treated, x + y); k++) {
          tail +=
              choose(treated, k) * choose(controls, x + y - k) / choose(controls + treated, x + y);
        }
        assertThat(
                walk.probabilityOfNull(Beta.of(1 + x, controls - x), Beta.of(y, 1 + treated - y)))
            .isCloseTo(tail, withinPercentage(1e-8));
      }
    }
  }

  private static double choose(int n, int k) {
    return k == 0 ? 1 : choose(n - 1, k - 1) * n / k;
  }
}
