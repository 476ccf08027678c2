package org.borrowkit.engine.internal.stages;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.numerics.Integral;
import org.borrowkit.api.numerics.Knots;
import org.borrowkit.api.numerics.Quadrature;

/** How many control patients a prior is worth. */
final class EffectiveSampleSize {
  private static final double TOLERANCE = 1e-7;
  private static final double WORST_ACCEPTED_ERROR = 1e-4;

  private static final double FAR = 500;
  private static final double FARTHER = 600;

  private EffectiveSampleSize() {}

  static double byMoments(Distribution prior, ArmModel arm) {
    return arm.equivalentData(prior.centre(), prior.spread()).size() / arm.size(1);
  }

  /**
   * Returns the expected ratio of the prior's information to one patient's, on the link scale
   * (Neuenschwander et al. 2020); NaN if that diverges or is negative.
   */
  static double elir(Distribution prior, ArmModel arm) {
    DoubleUnaryOperator weightedRatio =
        eta -> {
          double logDensity = prior.logDensityOnLink(eta);
          double weight = Math.exp(logDensity - Math.log(arm.size(1) * arm.informationOnLink(eta)));
          return logDensity == Double.NEGATIVE_INFINITY || weight == 0
              ? 0
              : weight * prior.informationOnLink(eta);
        };
    // Where a patient's information vanishes, the integrand can die down and yet rise again.
    for (int side = -1; side <= 1; side += 2) {
      if (arm.informationOnLink(side * FAR) < 1e-100
          && Math.abs(weightedRatio.applyAsDouble(side * FARTHER))
              > Math.abs(weightedRatio.applyAsDouble(side * FAR))) {
        return Double.NaN;
      }
    }
    Integral ratio =
        Quadrature.integrate(
            weightedRatio,
            Knots.within(
                representable(prior, arm), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
            TOLERANCE,
            0);
    boolean exists = ratio.value() >= 0 && ratio.error() <= WORST_ACCEPTED_ERROR * ratio.value();
    return exists && Double.isFinite(ratio.value()) ? ratio.value() : Double.NaN;
  }

  /** Returns the knots at which a patient's information does not underflow. */
  private static double[] representable(Distribution prior, ArmModel arm) {
    double[] knots = prior.knotsOnLink();
    double[] kept =
        Arrays.stream(knots).filter(eta -> arm.informationOnLink(eta) > 1e-200).toArray();
    return kept.length >= 2 ? kept : knots;
  }
}
