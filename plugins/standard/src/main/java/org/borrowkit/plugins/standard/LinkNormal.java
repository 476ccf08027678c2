package org.borrowkit.plugins.standard;

import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.distribution.Link;
import org.borrowkit.api.distribution.Normal;
import org.borrowkit.api.distribution.NumericDistribution;

/** The distribution of a proportion whose logit is normal, or of a rate whose logarithm is. */
record LinkNormal(Link link, Normal normal, double mean, double sd) implements Distribution {
  static LinkNormal of(Link link, double location, double scale) {
    Normal normal = Normal.of(location, scale);
    if (link == Link.LOG) {
      double mean = Math.exp(location + 0.5 * scale * scale);
      return new LinkNormal(
          link, normal, orNone(mean), orNone(mean * Math.sqrt(Math.expm1(scale * scale))));
    }
    Distribution numeric =
        NumericDistribution.onLink(link, normal::logDensityOnLink, normal.knotsOnLink());
    return new LinkNormal(link, normal, numeric.mean(), numeric.sd());
  }

  /** A moment this large is no more use than none, and overflows what is derived from it. */
  private static double orNone(double moment) {
    return moment < 1e100 ? moment : Double.NaN;
  }

  @Override
  public double logDensityOnLink(double eta) {
    return normal.logDensityOnLink(eta);
  }

  @Override
  public double slopeOnLink(double eta) {
    return normal.slopeOnLink(eta);
  }

  @Override
  public double informationOnLink(double eta) {
    return normal.informationOnLink(eta);
  }

  @Override
  public double cdfOnLink(double eta) {
    return normal.cdfOnLink(eta);
  }

  @Override
  public double survivalOnLink(double eta) {
    return normal.survivalOnLink(eta);
  }

  @Override
  public double[] knotsOnLink() {
    return normal.knotsOnLink();
  }
}
