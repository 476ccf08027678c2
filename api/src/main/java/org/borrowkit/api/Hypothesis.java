package org.borrowkit.api;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.borrowkit.api.distribution.Conjugate;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.distribution.Link;
import org.borrowkit.api.distribution.PointMass;
import org.borrowkit.api.numerics.Integral;
import org.borrowkit.api.numerics.Knots;
import org.borrowkit.api.numerics.Quadrature;

/**
 * A one-sided null hypothesis: the effect is no better than the margin.
 *
 * @param better the good direction
 * @param scale how the effect is formed
 * @param margin the effect on the border of the null, with its natural sign
 */
public record Hypothesis(Better better, EffectScale scale, double margin) {
  private static final double TOLERANCE = 1e-10;
  private static final double WORST_ACCEPTED_ERROR = 1e-7;

  /** Tells whether an effect belongs to the null hypothesis. */
  public boolean isNull(double effect) {
    return better.sign() * (effect - margin) <= 0;
  }

  /** Tells whether the margin is the effect of a treatment that does nothing. */
  public boolean isSuperiority() {
    return margin == scale.none();
  }

  /** Returns the same hypothesis with another margin. */
  public Hypothesis withMargin(double other) {
    return new Hypothesis(better, scale, other);
  }

  /**
   * Returns the probability of the null for independent distributions of θC and θT, by quadrature,
   * to a relative error of about 10⁻¹⁰.
   *
   * @throws ArithmeticException if the integral does not converge
   */
  public double probability(Distribution control, Distribution treatment) {
    boolean higher = better == Better.HIGHER;
    Link link = control.link();
    if (control instanceof PointMass known) {
      double border = link.apply(scale.treatment(known.value(), margin));
      if (Double.isInfinite(border)) {
        return higher == (border > 0) ? 1 : 0;
      }
      return higher ? treatment.cdfOnLink(border) : treatment.survivalOnLink(border);
    }
    DoubleUnaryOperator toTreatment = eta -> shift(link, eta, true);
    DoubleUnaryOperator toControl = eta -> shift(link, eta, false);
    // One arm gives its density and the other its tail, which only a conjugate has cheaply. An
    // improper one is the limit of a point mass, and has no density at all.
    boolean tailOfControl =
        !control.isProper() || (control instanceof Conjugate && !(treatment instanceof Conjugate));
    return tailOfControl
        ? expectedTail(treatment, control, !higher, toControl, toTreatment)
        : expectedTail(control, treatment, higher, toTreatment, toControl);
  }

  private static double expectedTail(
      Distribution outer,
      Distribution inner,
      boolean lowerTail,
      DoubleUnaryOperator toInner,
      DoubleUnaryOperator toOuter) {
    DoubleUnaryOperator tail = lowerTail ? inner::cdfOnLink : inner::survivalOnLink;
    if (!outer.isProper()) {
      double end = outer.cdfOnLink(0) > 0.5 ? -Double.MAX_VALUE : Double.MAX_VALUE;
      return tail.applyAsDouble(toInner.applyAsDouble(end));
    }
    double[] mapped = inner.knotsOnLink();
    Arrays.setAll(mapped, i -> toOuter.applyAsDouble(mapped[i]));
    Integral integral =
        Quadrature.integrate(
            eta -> {
              double density = Math.exp(outer.logDensityOnLink(eta));
              return density == 0 ? 0 : density * tail.applyAsDouble(toInner.applyAsDouble(eta));
            },
            Knots.within(
                Knots.merge(outer.knotsOnLink(), mapped),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY),
            TOLERANCE,
            1e-290);
    if (!(integral.error() <= WORST_ACCEPTED_ERROR)) {
      throw new ArithmeticException(
          "the posterior probability did not converge for " + outer + " and " + inner);
    }
    return Math.min(1, integral.value());
  }

  /** Moves η from one arm to the other arm's value on the border of the null. */
  private double shift(Link link, double eta, boolean towardsTreatment) {
    if (isSuperiority()) {
      return eta;
    }
    if (scale.isRatio() && link == scale.link()) {
      return eta + (towardsTreatment ? 1 : -1) * Math.log(margin);
    }
    double theta = link.inverse(eta);
    return link.apply(
        towardsTreatment ? scale.treatment(theta, margin) : scale.control(theta, margin));
  }
}
