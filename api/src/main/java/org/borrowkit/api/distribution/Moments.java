package org.borrowkit.api.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.borrowkit.api.numerics.Integral;
import org.borrowkit.api.numerics.Knots;
import org.borrowkit.api.numerics.Quadrature;

/** The mean and SD of θ, each NaN where it does not exist. */
record Moments(double mean, double sd) {
  private static final double TOLERANCE = 1e-10;

  static Moments ofMixture(double[] logWeights, List<Distribution> parts) {
    double mean = 0;
    for (int i = 0; i < parts.size(); i++) {
      if (logWeights[i] > Double.NEGATIVE_INFINITY) {
        mean += Math.exp(logWeights[i]) * parts.get(i).mean();
      }
    }
    double variance = 0;
    for (int i = 0; i < parts.size(); i++) {
      if (logWeights[i] > Double.NEGATIVE_INFINITY) {
        double distance = Math.hypot(parts.get(i).sd(), parts.get(i).mean() - mean);
        variance += Math.exp(logWeights[i]) * distance * distance;
      }
    }
    return new Moments(mean, Math.sqrt(variance));
  }

  /** Integrates the tails until they die away, and reports no moment if they do not. */
  static Moments byQuadrature(Distribution distribution) {
    double median = distribution.quantile(0.5);
    double above = expectation(distribution, theta -> Math.max(theta - median, 0));
    double below = expectation(distribution, theta -> Math.max(median - theta, 0));
    double mean = median + above - below;
    if (Double.isNaN(mean)) {
      return new Moments(mean, mean);
    }
    return new Moments(
        mean, Math.sqrt(expectation(distribution, theta -> (theta - mean) * (theta - mean))));
  }

  private static double expectation(Distribution distribution, DoubleUnaryOperator nonNegative) {
    Integral integral =
        Quadrature.integrate(
            eta -> {
              double logDensity = distribution.logDensityOnLink(eta);
              double value = nonNegative.applyAsDouble(distribution.link().inverse(eta));
              return logDensity == Double.NEGATIVE_INFINITY
                  ? 0
                  : Math.exp(logDensity + Math.log(value));
            },
            Knots.within(
                distribution.knotsOnLink(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
            TOLERANCE,
            0);
    boolean exists =
        Double.isFinite(integral.error()) && integral.error() <= 1e-6 * integral.value();
    return exists ? integral.value() : Double.NaN;
  }
}
