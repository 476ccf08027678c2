package org.borrowkit.api.distribution;

import java.util.Arrays;
import java.util.List;
import org.borrowkit.api.numerics.Gaussian;
import org.jspecify.annotations.Nullable;

/** The normal distribution N(mean, sd), on the identity link. */
public final class Normal implements Conjugate, SamplingDistribution {
  private static final double[] KNOTS_IN_SDS = {-9, -5.5, -2.5, 0, 2.5, 5.5, 9};
  private static final double PEAK = Math.exp(Gaussian.logDensity(0));
  private static final Normal FLAT = new Normal(0, Double.POSITIVE_INFINITY);

  private final double mean;
  private final double sd;
  private final double inverseSd;

  private Normal(double mean, double sd) {
    this.mean = mean;
    this.sd = sd;
    this.inverseSd = 1 / sd;
  }

  /**
   * Returns N(mean, sd).
   *
   * @throws IllegalArgumentException unless both are finite and the SD is positive
   */
  public static Normal of(double mean, double sd) {
    if (!Double.isFinite(mean) || !Double.isFinite(sd) || sd <= 0) {
      throw new IllegalArgumentException("no normal distribution has mean " + mean + ", SD " + sd);
    }
    return new Normal(mean, sd);
  }

  /** Returns the improper flat distribution, the limit of an infinite SD. */
  public static Normal flat() {
    return FLAT;
  }

  /** Returns 1 / sd², which is 0 for the flat distribution. */
  public double precision() {
    return inverseSd * inverseSd;
  }

  @Override
  public String family() {
    return "normal";
  }

  @Override
  public List<Double> parameters() {
    return List.of(mean, sd);
  }

  @Override
  public Link link() {
    return Link.IDENTITY;
  }

  @Override
  public boolean isProper() {
    return inverseSd > 0;
  }

  @Override
  public double mean() {
    return isProper() ? mean : Double.NaN;
  }

  @Override
  public double sd() {
    return isProper() ? sd : Double.NaN;
  }

  @Override
  public double modeOnLink() {
    return mean;
  }

  @Override
  public double logDensityOnLink(double eta) {
    return isProper() ? Gaussian.logDensity((eta - mean) * inverseSd) - Math.log(sd) : 0;
  }

  @Override
  public double slopeOnLink(double eta) {
    return (mean - eta) * precision();
  }

  @Override
  public double informationOnLink(double eta) {
    return precision();
  }

  @Override
  public double cdfOnLink(double eta) {
    return cdf(eta);
  }

  @Override
  public double survivalOnLink(double eta) {
    return survival(eta);
  }

  @Override
  public double quantileOnLink(double probability) {
    return mean + sd * Gaussian.quantile(probability);
  }

  @Override
  public double[] knotsOnLink() {
    double[] knots = new double[KNOTS_IN_SDS.length];
    Arrays.setAll(knots, i -> mean + sd * KNOTS_IN_SDS[i]);
    return knots;
  }

  @Override
  public double density(double result) {
    double z = (result - mean) * inverseSd;
    return PEAK * inverseSd * Math.exp(-0.5 * z * z);
  }

  @Override
  public double cdf(double result) {
    return Gaussian.cdf((result - mean) * inverseSd);
  }

  @Override
  public double survival(double result) {
    return Gaussian.cdf((mean - result) * inverseSd);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Normal that && parameters().equals(that.parameters());
  }

  @Override
  public int hashCode() {
    return parameters().hashCode();
  }

  @Override
  public String toString() {
    return "N(" + mean + ", " + sd + ")";
  }
}
