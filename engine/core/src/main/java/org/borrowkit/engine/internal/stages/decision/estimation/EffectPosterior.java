package org.borrowkit.engine.internal.stages.decision.estimation;

import org.borrowkit.api.EffectScale;
import org.borrowkit.api.Interval;
import org.borrowkit.api.numerics.Gaussian;
import org.borrowkit.api.numerics.Roots;
import org.borrowkit.engine.internal.exact.Design;
import org.borrowkit.engine.internal.exact.NullProbability;

/** The posterior of the effect; for ratios, of its logarithm. */
public record EffectPosterior(Design design, ArmPosterior control, ArmPosterior treatment) {
  /** The probability in each tail outside the central interval. */
  public static final double TAIL = 0.025;

  private static final double TOLERANCE = 1e-9;
  private static final Interval FINITE_Z = Interval.closed(1e-300, 1 - 1e-16);

  /** Returns NaN or an infinity if there is no mean. */
  public double mean() {
    return treatment.mean() - control.mean();
  }

  public double lower() {
    return quantile(TAIL);
  }

  public double upper() {
    return quantile(1 - TAIL);
  }

  /** Returns a value of this scale as an effect. */
  public double natural(double value) {
    return design.hypothesis().scale() == EffectScale.RATIO ? Math.exp(value) : value;
  }

  private double quantile(double probability) {
    double spread = Math.hypot(control.spread(), treatment.spread());
    if (spread == 0) {
      return mean();
    }
    double scale = Double.isFinite(spread) ? spread : 1;
    double z = Gaussian.quantile(probability);
    return Roots.ofIncreasing(
        value -> Gaussian.quantile(FINITE_Z.clamp(cdf(value))) - z,
        (Double.isFinite(mean()) ? mean() : 0) + z * scale,
        scale,
        TOLERANCE * scale);
  }

  private double cdf(double value) {
    double effect = natural(value);
    Interval effects = design.hypothesis().scale().range(design.link());
    if (effect <= effects.lower() || effect >= effects.upper()) {
      return effect <= effects.lower() ? 0 : 1;
    }
    double ofNull =
        new NullProbability(design.outcome(), design.hypothesis().withMargin(effect))
            .of(control.distribution(), treatment.distribution());
    return design.sign() > 0 ? ofNull : 1 - ofNull;
  }
}
