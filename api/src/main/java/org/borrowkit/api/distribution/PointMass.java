package org.borrowkit.api.distribution;

/**
 * A value that is known for certain, such as the reference of a trial with one sample. It has a
 * distribution function, quantiles and moments, but no density.
 *
 * @param link the link of the outcome model
 * @param value the known θ
 * @since 1.1
 */
public record PointMass(Link link, double value) implements Distribution {
  /**
   * Always fails, since any number would make an integral over it wrong.
   *
   * @throws UnsupportedOperationException always
   */
  @Override
  public double logDensityOnLink(double eta) {
    throw new UnsupportedOperationException(
        "the reference "
            + value
            + " is known and has no density; compare with it through Hypothesis.probability");
  }

  @Override
  public double cdfOnLink(double eta) {
    return eta >= link.apply(value) ? 1 : 0;
  }

  @Override
  public double survivalOnLink(double eta) {
    return 1 - cdfOnLink(eta);
  }

  @Override
  public double[] knotsOnLink() {
    double eta = link.apply(value);
    return new double[] {Math.nextDown(eta), Math.nextUp(eta)};
  }

  @Override
  public double mean() {
    return value;
  }

  @Override
  public double sd() {
    return 0;
  }

  @Override
  public double quantileOnLink(double probability) {
    return link.apply(value);
  }

  @Override
  public double quantile(double probability) {
    return value;
  }
}
