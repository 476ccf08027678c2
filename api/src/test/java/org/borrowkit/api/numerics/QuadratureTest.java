package org.borrowkit.api.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class QuadratureTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static Integral integrate(DoubleUnaryOperator function, double... knots) {
    return Quadrature.integrate(function, knots, 1e-12, 0);
  }

  @Test
  void onePanelIsExactForPolynomialsUpToDegree31() {
    for (int degree = 0; degree <= 31; degree++) {
      int power = degree;
      assertThat(KronrodPanel.of(x -> Math.pow(x, power), 0, 1, power == 0 ? 1 : 0, 1).value())
          .isCloseTo(1.0 / (power + 1), within(1e-15));
    }
  }

  @Property(tries = 300, seed = "1")
  void findsAJumpWhereverItLies(
      @ForAll @DoubleRange(min = 0, max = 1) @net.jqwik.api.constraints.Scale(9) double jump) {
    assertThat(integrate(x -> x < jump ? 1 : 2, 0, 1).value()).isCloseTo(2 - jump, within(1e-10));
  }

  @Test
  void followsHeavyTails() {
    Integral cauchy = integrate(x -> 1 / (1 + x * x), -INFINITY, -1, 1, INFINITY);
    assertThat(cauchy.value()).isCloseTo(Math.PI, within(1e-11));
  }

  @Test
  void reportsDivergence() {
    assertThat(integrate(x -> 1 / x, 1, 2, INFINITY).error()).isInfinite();
  }
}
