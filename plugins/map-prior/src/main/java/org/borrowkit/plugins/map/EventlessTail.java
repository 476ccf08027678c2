package org.borrowkit.plugins.map;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.distribution.Beta;
import org.borrowkit.api.distribution.Conjugate;
import org.borrowkit.api.distribution.Gamma;
import org.borrowkit.api.distribution.Link;
import org.borrowkit.api.numerics.Lazy;
import org.borrowkit.api.numerics.Logs;

/**
 * The tail of a commensurate prior whose external data have no events, or nothing else. Its log
 * density is all but straight, and ELIR magnifies the bend that is left beyond what a table
 * resolves. So the derivatives come from the moments, given η, of the external value's distance u
 * from the end of its range: the pooled prior's own slope differs from its limit by size × u.
 */
final class EventlessTail {
  /** ELIR diverges from a scale of 1, and just below it the bend underflows too soon. */
  private static final double LARGEST_SCALE = 0.99;

  private final int side;
  private final double start;
  private final double limitingSlope;
  private final double size;
  private final boolean isProportion;
  private final boolean hasElir;
  private final Supplier<DoubleUnaryOperator> logFirstMoment;
  private final Supplier<DoubleUnaryOperator> logSecondMoment;

  private EventlessTail(
      ArmModel arm,
      Conjugate pooled,
      int side,
      double scale,
      Function<Bump, DoubleUnaryOperator> scatter) {
    this.side = side;
    this.start = pooled.modeOnLink() + 2 * side;
    this.limitingSlope = limitingSlope(pooled, side);
    this.size = pooled.informationOnLink(0) / arm.informationOnLink(0);
    this.isProportion = arm.link() == Link.LOGIT;
    this.hasElir = scale <= LARGEST_SCALE;
    DoubleUnaryOperator logDistance =
        isProportion ? eta -> -Logs.onePlusExp(side * eta) : eta -> eta;
    this.logFirstMoment = logMoment(arm, pooled, logDistance, 1, scatter);
    this.logSecondMoment = logMoment(arm, pooled, logDistance, 2, scatter);
  }

  /**
   * Returns the tail on the side where the pooled prior has a shape below 1, if it has one.
   *
   * @param scatter gives the log of a function's average over the prior's scatter, at each η
   */
  static Optional<EventlessTail> of(
      ArmModel arm, Conjugate pooled, double scale, Function<Bump, DoubleUnaryOperator> scatter) {
    if (pooled instanceof Beta || pooled instanceof Gamma) {
      for (int side = -1; side <= 1; side += 2) {
        if (Math.abs(limitingSlope(pooled, side)) < 1) {
          return Optional.of(new EventlessTail(arm, pooled, side, scale, scatter));
        }
      }
    }
    return Optional.empty();
  }

  boolean holds(double eta) {
    return side * (eta - start) > 0;
  }

  double slope(double eta, double logDensity) {
    return limitingSlope + side * size * moment(logFirstMoment, eta, logDensity);
  }

  double information(double eta, double logDensity) {
    double first = size * moment(logFirstMoment, eta, logDensity);
    double second =
        size * (size + (isProportion ? 1 : 0)) * moment(logSecondMoment, eta, logDensity);
    return hasElir ? first * first + first - second : Double.NaN;
  }

  private static double moment(Supplier<DoubleUnaryOperator> log, double eta, double logDensity) {
    return Math.exp(log.get().applyAsDouble(eta) - logDensity);
  }

  private static double limitingSlope(Conjugate pooled, int side) {
    return pooled.slopeOnLink(side * 500);
  }

  private static Supplier<DoubleUnaryOperator> logMoment(
      ArmModel arm,
      Conjugate pooled,
      DoubleUnaryOperator logDistance,
      int power,
      Function<Bump, DoubleUnaryOperator> scatter) {
    DoubleUnaryOperator log =
        eta -> pooled.logDensityOnLink(eta) + power * logDistance.applyAsDouble(eta);
    return Lazy.of(() -> scatter.apply(Bump.of(log, pooled, arm)));
  }
}
