package org.borrowkit.api.distribution;

import java.util.Arrays;
import org.borrowkit.api.numerics.Quadrature;

/**
 * A density's mass below and above each of its knots, from which any tail is one short integral.
 */
final class Tails {
  private final Distribution distribution;
  private final double[] knots;
  private final double[] below;
  private final double[] above;

  Tails(Distribution distribution) {
    this.distribution = distribution;
    knots = distribution.knotsOnLink();
    int last = knots.length - 1;
    double[] masses = new double[last];
    Arrays.setAll(masses, i -> mass(knots[i], knots[i + 1]));
    below = new double[knots.length];
    above = new double[knots.length];
    below[0] = beyond(knots[0], -1);
    above[last] = beyond(knots[last], 1);
    for (int i = 0; i < last; i++) {
      below[i + 1] = below[i] + masses[i];
      above[last - i - 1] = above[last - i] + masses[last - i - 1];
    }
  }

  double below(double eta) {
    if (eta <= knots[0]) {
      return beyond(eta, -1);
    }
    if (eta >= knots[knots.length - 1]) {
      return 1 - beyond(eta, 1);
    }
    int panel = panelOf(eta);
    return Math.min(1, below[panel] + mass(knots[panel], eta));
  }

  double above(double eta) {
    if (eta <= knots[0] || eta >= knots[knots.length - 1]) {
      return eta <= knots[0] ? 1 - beyond(eta, -1) : beyond(eta, 1);
    }
    int next = panelOf(eta) + 1;
    return Math.min(1, above[next] + mass(eta, knots[next]));
  }

  private int panelOf(double eta) {
    int found = Arrays.binarySearch(knots, eta);
    return found >= 0 ? found : -found - 2;
  }

  private double beyond(double eta, int side) {
    if (Double.isInfinite(eta)) {
      return 0;
    }
    double step = 0.1 * (knots[knots.length - 1] - knots[0]);
    return side < 0
        ? mass(Double.NEGATIVE_INFINITY, eta - step, eta)
        : mass(eta, eta + step, Double.POSITIVE_INFINITY);
  }

  private double mass(double... edges) {
    return Quadrature.integrate(
            eta -> Math.exp(distribution.logDensityOnLink(eta)), edges, 1e-10, 1e-30)
        .value();
  }
}
