package org.borrowkit.plugins.poisson;

import java.util.Arrays;
import java.util.List;
import org.borrowkit.api.distribution.Beta;
import org.borrowkit.api.distribution.Conjugate;
import org.borrowkit.api.distribution.Link;

/** The distribution of a rate θ for which p = kθ / (1 + kθ) is Beta: log θ is logit p − log k. */
record BetaPrime(Beta share, double logK) implements Conjugate {
  @Override
  public String family() {
    return "beta-prime";
  }

  @Override
  public List<Double> parameters() {
    return share.parameters();
  }

  @Override
  public Link link() {
    return Link.LOG;
  }

  @Override
  public boolean isProper() {
    return share.isProper();
  }

  @Override
  public double modeOnLink() {
    return share.modeOnLink() - logK;
  }

  @Override
  public double logDensityOnLink(double eta) {
    return share.logDensityOnLink(eta + logK);
  }

  @Override
  public double slopeOnLink(double eta) {
    return share.slopeOnLink(eta + logK);
  }

  @Override
  public double informationOnLink(double eta) {
    return share.informationOnLink(eta + logK);
  }

  @Override
  public double cdfOnLink(double eta) {
    return share.cdfOnLink(eta + logK);
  }

  @Override
  public double survivalOnLink(double eta) {
    return share.survivalOnLink(eta + logK);
  }

  @Override
  public double[] knotsOnLink() {
    return Arrays.stream(share.knotsOnLink()).map(knot -> knot - logK).toArray();
  }

  @Override
  public double mean() {
    return isProper() && share.b() > 1 ? share.a() / (share.b() - 1) * Math.exp(-logK) : Double.NaN;
  }

  @Override
  public double sd() {
    return share.b() > 2
        ? mean() * Math.sqrt((share.a() + share.b() - 1) / (share.a() * (share.b() - 2)))
        : Double.NaN;
  }

  @Override
  public String toString() {
    return "the rate of " + share;
  }
}
