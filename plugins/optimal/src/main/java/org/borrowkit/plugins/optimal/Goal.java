package org.borrowkit.plugins.optimal;

import java.util.function.DoubleUnaryOperator;
import org.borrowkit.api.Hypothesis;
import org.borrowkit.api.Interval;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.distribution.Link;
import org.borrowkit.api.numerics.Knots;
import org.borrowkit.api.numerics.Quadrature;

/** What a region is to achieve, at any size of trial. */
record Goal(
    Hypothesis hypothesis,
    Distribution prior,
    double effect,
    double alphaLow,
    double alphaUp,
    double gamma) {
  /** Regions stay this share below both caps, so that no rounding error can carry them over. */
  static final double SAFETY = 1e-6;

  private static final double OMITTED_TAIL = 1e-13;

  /** Returns θT, kept between 0 and 1. */
  double treatment(double control, double atEffect) {
    return Interval.UNIT.clamp(hypothesis.scale().treatment(control, atEffect));
  }

  /** Returns the values of θC at which an effect is possible. */
  Interval controls(double atEffect) {
    return Interval.closed(
        Interval.UNIT.clamp(hypothesis.scale().control(0, atEffect)),
        Interval.UNIT.clamp(hypothesis.scale().control(1, atEffect)));
  }

  /** Returns the prior probability that an effect is possible. */
  double possible(double atEffect) {
    Interval range = bulkOnLink(atEffect);
    return prior.cdfOnLink(range.upper()) - prior.cdfOnLink(range.lower());
  }

  /** Returns the logits of θC at which an effect is possible, but for the prior's far tails. */
  Interval bulkOnLink(double atEffect) {
    Interval bulk =
        Interval.closed(prior.quantileOnLink(OMITTED_TAIL), prior.quantileOnLink(1 - OMITTED_TAIL));
    Interval controls = controls(atEffect);
    return Interval.closed(
        bulk.clamp(Link.LOGIT.apply(controls.lower())),
        bulk.clamp(Link.LOGIT.apply(controls.upper())));
  }

  /** Averages a function of θC over the prior, given that an effect is possible. */
  double average(DoubleUnaryOperator function, double atEffect) {
    Interval range = bulkOnLink(atEffect);
    double integral =
        Quadrature.integrate(
                eta ->
                    Math.exp(prior.logDensityOnLink(eta))
                        * function.applyAsDouble(Link.LOGIT.inverse(eta)),
                Knots.within(prior.knotsOnLink(), range.lower(), range.upper()),
                1e-9,
                1e-15)
            .value();
    return integral / possible(atEffect);
  }
}
