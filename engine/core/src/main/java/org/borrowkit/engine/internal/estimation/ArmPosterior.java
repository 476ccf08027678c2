package org.borrowkit.engine.internal.estimation;

import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Digamma;
import org.borrowkit.api.EffectScale;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.distribution.Gamma;
import org.borrowkit.api.distribution.Link;
import org.borrowkit.api.distribution.Mixture;
import org.borrowkit.api.distribution.PointMass;
import org.borrowkit.api.numerics.Integral;
import org.borrowkit.api.numerics.Knots;
import org.borrowkit.api.numerics.Logs;
import org.borrowkit.api.numerics.Quadrature;

/**
 * An arm's posterior on the scale where the effect is a difference: θ, or log θ for ratios.
 *
 * @param mean NaN or infinite if there is none
 * @param spread roughly the SD, to scale searches by
 */
public record ArmPosterior(Distribution distribution, double mean, double spread) {
  public static ArmPosterior of(Distribution distribution, EffectScale scale) {
    if (scale == EffectScale.DIFFERENCE) {
      return new ArmPosterior(distribution, distribution.mean(), distribution.spread());
    }
    double spread = Math.min(2, distribution.spread() / distribution.centre());
    return new ArmPosterior(distribution, meanOfLog(distribution), spread);
  }

  private static double meanOfLog(Distribution distribution) {
    if (!distribution.isProper() || distribution instanceof PointMass) {
      return Math.log(distribution.mean());
    }
    if (distribution instanceof Gamma gamma) {
      return Digamma.value(gamma.shape()) - Math.log(gamma.rate());
    }
    if (distribution instanceof Mixture mixture) {
      return IntStream.range(0, mixture.size())
          .filter(i -> mixture.weight(i) > 0)
          .mapToDouble(i -> mixture.weight(i) * meanOfLog(mixture.component(i)))
          .sum();
    }
    Link link = distribution.link();
    Integral mean =
        Quadrature.integrate(
            eta -> {
              double density = Math.exp(distribution.logDensityOnLink(eta));
              double log =
                  switch (link) {
                    case LOG -> eta;
                    case LOGIT -> -Logs.onePlusExp(-eta);
                    case IDENTITY -> Math.log(eta);
                  };
              return density == 0 ? 0 : density * log;
            },
            Knots.within(
                distribution.knotsOnLink(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
            1e-11,
            1e-11);
    return mean.error() <= 1e-7 ? mean.value() : Double.NaN;
  }
}
