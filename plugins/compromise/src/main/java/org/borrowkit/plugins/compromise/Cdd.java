package org.borrowkit.plugins.compromise;

import java.util.List;
import org.borrowkit.api.ContinuousArmModel;
import org.borrowkit.api.DecisionRule;
import org.borrowkit.api.Evidence;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Levels;
import org.borrowkit.api.numerics.Gaussian;

/**
 * The discarding compromise decision: P0 ≤ clip(α^w κB^(1 − w), αLOW, αUP), with w = min((|c| /
 * t)^p, 1).
 *
 * @param discardAt the paper's t
 * @param sharpness the paper's p
 */
record Cdd(
    Interval caps,
    double alpha,
    double gamma,
    double discardAt,
    double sharpness,
    boolean monotoneLevel,
    Conflict conflict)
    implements DecisionRule {

  private double logLevel(Evidence evidence) {
    double c = conflict.towardsRejection(evidence);
    double w = Math.min(Math.pow(Math.abs(c) / discardAt, sharpness), 1);
    double logAlpha = Math.log(alpha);
    if (monotoneLevel && c < 0 && evidence.logEquivalentLevel(gamma) >= logAlpha) {
      w = 0;
    }
    double blend = w == 1 ? logAlpha : w * logAlpha + (1 - w) * evidence.logEquivalentLevel(gamma);
    return Math.max(Math.log(caps.lower()), Math.min(Math.log(caps.upper()), blend));
  }

  @Override
  public boolean rejects(Evidence evidence) {
    double level = Math.exp(logLevel(evidence));
    return level > 0 ? Levels.passes(evidence.pValue(), level) : slack(evidence) > 0;
  }

  @Override
  public double slack(Evidence evidence) {
    double logLevel = logLevel(evidence);
    return logLevel == Double.NEGATIVE_INFINITY
        ? logLevel
        : logLevel - Gaussian.logCdf(-evidence.zStatistic());
  }

  /** For counts κB moves with the treatment result, so the engine has to check. */
  @Override
  public boolean isMonotone() {
    return conflict.arm() instanceof ContinuousArmModel;
  }

  /** With a small t, all borrowing happens in a narrow window around this. */
  @Override
  public List<Double> breakpoints(double controlSize) {
    return conflict.agreement();
  }

  @Override
  public List<String> warnings() {
    return conflict.warnings();
  }
}
