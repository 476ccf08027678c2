package org.borrowkit.api.distribution;

import java.util.List;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.borrowkit.api.numerics.Knots;
import org.jspecify.annotations.Nullable;

/** The Gamma(shape, rate) distribution, on the log link. A parameter of 0 makes it improper. */
public final class Gamma implements Conjugate {
  private static final double UNDERFLOWING_LOG = -690;

  private final double shape;
  private final double rate;
  private final double mode;
  private final double logDensityAtMode;

  private Gamma(double shape, double rate) {
    this.shape = shape;
    this.rate = rate;
    this.mode = Math.log(shape / rate);
    this.logDensityAtMode =
        0.5 * Math.log(shape) - Stirling.LOG_SQRT_2_PI - Stirling.remainder(shape);
  }

  /**
   * Returns Gamma(shape, rate).
   *
   * @throws IllegalArgumentException unless both are finite and at least 0
   */
  public static Gamma of(double shape, double rate) {
    if (!(shape >= 0 && rate >= 0 && Double.isFinite(shape + rate))) {
      throw new IllegalArgumentException(
          "no Gamma distribution has shape " + shape + ", rate " + rate);
    }
    return new Gamma(shape, rate);
  }

  /** Returns the shape, which events add to. */
  public double shape() {
    return shape;
  }

  /** Returns the rate, which exposure adds to. */
  public double rate() {
    return rate;
  }

  @Override
  public String family() {
    return "gamma";
  }

  @Override
  public List<Double> parameters() {
    return List.of(shape, rate);
  }

  @Override
  public Link link() {
    return Link.LOG;
  }

  @Override
  public boolean isProper() {
    return shape > 0 && rate > 0;
  }

  @Override
  public double mean() {
    return isProper() ? shape / rate : Double.NaN;
  }

  @Override
  public double sd() {
    return isProper() ? Math.sqrt(shape) / rate : Double.NaN;
  }

  @Override
  public double modeOnLink() {
    return mode;
  }

  @Override
  public double logDensityOnLink(double eta) {
    if (!isProper()) {
      return shape * eta - (rate == 0 ? 0 : rate * Math.exp(eta));
    }
    double offset = eta - mode;
    return logDensityAtMode + shape * (offset - Math.expm1(offset));
  }

  @Override
  public double slopeOnLink(double eta) {
    return shape - rate * Math.exp(eta);
  }

  @Override
  public double informationOnLink(double eta) {
    return rate * Math.exp(eta);
  }

  @Override
  public double cdfOnLink(double eta) {
    if (eta < UNDERFLOWING_LOG) {
      return Math.min(1, Math.exp(logDensityOnLink(eta)) / shape);
    }
    double x = rate * Math.exp(eta);
    return Double.isInfinite(x) ? 1 : RegularizedGamma.P.value(shape, x);
  }

  @Override
  public double survivalOnLink(double eta) {
    if (eta < UNDERFLOWING_LOG) {
      return 1 - cdfOnLink(eta);
    }
    double x = rate * Math.exp(eta);
    return Double.isInfinite(x) ? 0 : RegularizedGamma.Q.value(shape, x);
  }

  @Override
  public double[] knotsOnLink() {
    return Knots.aroundPeak(this::logDensityOnLink, mode, Math.min(1, 1 / Math.sqrt(shape)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gamma that && parameters().equals(that.parameters());
  }

  @Override
  public int hashCode() {
    return parameters().hashCode();
  }

  @Override
  public String toString() {
    return "Gamma(" + shape + ", " + rate + ")";
  }
}
