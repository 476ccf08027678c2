package org.borrowkit.api.distribution;

import java.util.List;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.borrowkit.api.numerics.Knots;
import org.borrowkit.api.numerics.Logs;
import org.jspecify.annotations.Nullable;

/**
 * The Beta(a, b) distribution, on the logit link.
 *
 * <p>A parameter of 0 makes it improper. Its probabilities are then those of the limit: all mass at
 * 0 for a = 0, and at 1 for b = 0.
 */
public final class Beta implements Conjugate {
  private static final double UNDERFLOWING_LOGIT = 690;

  private final double a;
  private final double b;

  // Found when first needed: most posteriors only serve to pass their parameters to a recursion.
  private @Nullable Peak peak;

  private record Peak(double position, double logDensity) {}

  private Beta(double a, double b) {
    this.a = a;
    this.b = b;
  }

  /**
   * Returns Beta(a, b).
   *
   * @throws IllegalArgumentException unless both are finite, at least 0, and not both 0
   */
  public static Beta of(double a, double b) {
    if (!(a >= 0 && b >= 0 && a + b > 0 && Double.isFinite(a + b))) {
      throw new IllegalArgumentException("no Beta distribution has a = " + a + ", b = " + b);
    }
    return new Beta(a, b);
  }

  /** Returns the first parameter, which events add to. */
  public double a() {
    return a;
  }

  /** Returns the second parameter, which patients without an event add to. */
  public double b() {
    return b;
  }

  @Override
  public String family() {
    return "beta";
  }

  @Override
  public List<Double> parameters() {
    return List.of(a, b);
  }

  @Override
  public Link link() {
    return Link.LOGIT;
  }

  @Override
  public boolean isProper() {
    return a > 0 && b > 0;
  }

  @Override
  public double mean() {
    return a / (a + b);
  }

  @Override
  public double sd() {
    return Math.sqrt(a * b / (a + b + 1)) / (a + b);
  }

  @Override
  public double modeOnLink() {
    return peak().position();
  }

  @Override
  public double logDensityOnLink(double eta) {
    if (!isProper()) {
      return -a * Logs.onePlusExp(-eta) - b * Logs.onePlusExp(eta);
    }
    Peak mode = peak();
    double offset = eta - mode.position();
    return mode.logDensity() + (a <= b ? fall(a, b, offset) : fall(b, a, -offset));
  }

  @Override
  public double slopeOnLink(double eta) {
    return a * Link.LOGIT.inverse(-eta) - b * Link.LOGIT.inverse(eta);
  }

  @Override
  public double informationOnLink(double eta) {
    return (a + b) * Math.exp(Link.LOGIT.logJacobian(eta));
  }

  @Override
  public double cdfOnLink(double eta) {
    return tail(eta, true);
  }

  @Override
  public double survivalOnLink(double eta) {
    return tail(eta, false);
  }

  @Override
  public double[] knotsOnLink() {
    if (!isProper()) {
      return of(Math.max(a, 0.5), Math.max(b, 0.5)).knotsOnLink();
    }
    double width = Math.min(1, Math.sqrt(1 / a + 1 / b));
    return Knots.aroundPeak(this::logDensityOnLink, modeOnLink(), width);
  }

  private double tail(double eta, boolean lower) {
    if (Double.isInfinite(eta)) {
      return (eta > 0) == lower ? 1 : 0;
    }
    if (!isProper()) {
      return (a == 0) == lower ? 1 : 0;
    }
    // Work from the nearer end, where the argument keeps its digits.
    boolean fromZero = eta <= 0;
    double near = fromZero ? a : b;
    double far = fromZero ? b : a;
    if (Math.abs(eta) > UNDERFLOWING_LOGIT) {
      double beyond = Math.min(1, Math.exp(logDensityOnLink(eta)) / near);
      return fromZero == lower ? beyond : 1 - beyond;
    }
    double x = Link.LOGIT.inverse(-Math.abs(eta));
    if (fromZero == lower) {
      return RegularizedBeta.value(x, near, far);
    }
    // For some parameters the library's complement works from 1 - x, which loses a tiny x.
    double nearTail = x < 1e-6 ? RegularizedBeta.value(x, near, far) : 1;
    return nearTail < 0.5 ? 1 - nearTail : RegularizedBeta.complement(x, near, far);
  }

  /** Returns the log density at an offset from the mode, less that at the mode. */
  private static double fall(double smaller, double larger, double offset) {
    double sum = smaller + larger;
    if (offset > 30) {
      return smaller * offset
          - sum
              * (Logs.onePlusExp(offset + Math.log(smaller / larger))
                  - Math.log1p(smaller / larger));
    }
    return smaller * offset - sum * Math.log1p(smaller / sum * Math.expm1(offset));
  }

  private Peak peak() {
    Peak known = peak;
    if (known == null) {
      double remainders = Stirling.remainder(a) + Stirling.remainder(b) - Stirling.remainder(a + b);
      known =
          new Peak(
              Math.log(a / b),
              0.5 * Math.log(a * b / (a + b)) - Stirling.LOG_SQRT_2_PI - remainders);
      peak = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Beta that && parameters().equals(that.parameters());
  }

  @Override
  public int hashCode() {
    return parameters().hashCode();
  }

  @Override
  public String toString() {
    return "Beta(" + a + ", " + b + ")";
  }
}
