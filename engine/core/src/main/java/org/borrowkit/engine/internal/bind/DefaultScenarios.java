package org.borrowkit.engine.internal.bind;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.borrowkit.api.Hypothesis;
import org.borrowkit.api.Interval;
import org.borrowkit.api.numerics.Roots;
import org.borrowkit.engine.internal.exact.Design;
import org.borrowkit.engine.internal.shared.Decimals;
import org.borrowkit.engine.internal.study.Grid;
import org.borrowkit.engine.internal.trial.Evaluation;
import org.borrowkit.engine.internal.trial.TrialModel;

/** The control range and effect of a study that names none. */
final class DefaultScenarios {
  static final double POWER = 0.8;
  private static final double CONFLICT_SDS = 5;
  private static final int ABOUT_STEPS = 100;

  private DefaultScenarios() {}

  /**
   * Returns round steps over five SDs of the conflict statistic to each side of no conflict.
   *
   * @param externalError the uncertainty of what is borrowed, on the scale of θ
   */
  static Grid controls(Design design, double externalError) {
    double centre = design.noConflictControl();
    double reach = CONFLICT_SDS * Math.hypot(design.controlResolution(centre), externalError);
    if (!design.isPossible(centre, design.hypothesis().margin())) {
      // The null hypothesis only begins a margin away from the end of the range.
      reach += Math.abs(design.hypothesis().margin());
    }
    Interval values = design.trueValues();
    Interval range = design.control().around(centre, reach);
    double lower = range.lower();
    double upper = range.upper();
    BigDecimal step = roundStep((upper - lower) / ABOUT_STEPS);
    BigDecimal from = BigDecimal.valueOf(lower).divide(step, 0, RoundingMode.FLOOR).multiply(step);
    BigDecimal to = BigDecimal.valueOf(upper).divide(step, 0, RoundingMode.CEILING).multiply(step);
    return Grid.of(
        values.contains(from.doubleValue()) ? from : from.add(step),
        values.contains(to.doubleValue()) ? to : to.subtract(step),
        step);
  }

  /** Returns the effect with 80% power without borrowing at no conflict, if one has. */
  static Optional<Double> effect(TrialModel trial) {
    Design design = trial.design();
    Evaluation test = trial.withoutBorrowing();
    Hypothesis hypothesis = design.hypothesis();
    double control = design.noConflictControl();
    double border = design.treatmentValue(control, hypothesis.margin());
    double scale =
        Math.hypot(design.controlResolution(control), design.treatmentResolution(border));
    DoubleUnaryOperator effectAt = treatment -> hypothesis.scale().effect(control, treatment);
    DoubleUnaryOperator excess =
        treatment -> test.rejectionProbability(control, effectAt.applyAsDouble(treatment)) - POWER;
    double near = border;
    for (int steps = 1; steps <= 200; steps++) {
      double far = design.trueValues().clamp(near + design.sign() * scale * steps);
      double effect = effectAt.applyAsDouble(far);
      if (!hypothesis.scale().range(design.link()).contains(effect)
          || !design.isPossible(control, effect)) {
        // Close in on an end of the range that is itself impossible.
        far = near + 0.5 * (far - near);
        effect = effectAt.applyAsDouble(far);
      }

      if (far == near
          || design.treatment().exceedsLimit(far)
          || !Double.isFinite(effect)
          || !design.isPossible(control, effect)) {
        break;
      }
      if (excess.applyAsDouble(far) >= 0) {
        if (steps == 1 && excess.applyAsDouble(near) >= 0) {
          break;
        }
        double root =
            Roots.between(excess, Math.min(near, far), Math.max(near, far), 1e-10 * scale);
        return Optional.of(Decimals.round(effectAt.applyAsDouble(root), 9));
      }
      near = far;
    }
    return Optional.empty();
  }

  private static BigDecimal roundStep(double rough) {
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    return BigDecimal.valueOf(leading < 1.5 ? 1 : leading < 3.5 ? 2 : leading < 7.5 ? 5 : 10)
        .scaleByPowerOfTen(exponent);
  }
}
