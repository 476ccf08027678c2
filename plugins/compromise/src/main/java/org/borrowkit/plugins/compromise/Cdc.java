package org.borrowkit.plugins.compromise;

import org.borrowkit.api.DecisionRule;
import org.borrowkit.api.Evidence;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Levels;

/**
 * The constrained compromise decision, P0 ≤ clip(κB, αLOW, αUP). It comes to: P0 ≤ αLOW, or both P0
 * ≤ αUP and Pπ ≤ γ.
 */
record Cdc(Interval caps, double gamma) implements DecisionRule {
  @Override
  public boolean rejects(Evidence evidence) {
    return Levels.passes(evidence.pValue(), caps.lower())
        || (Levels.passes(evidence.pValue(), caps.upper())
            && Levels.passes(evidence.probabilityOfNull(), gamma));
  }

  @Override
  public double slack(Evidence evidence) {
    return Math.max(
        Levels.slack(evidence.pValue(), caps.lower()),
        Math.min(
            Levels.slack(evidence.pValue(), caps.upper()),
            Levels.slack(evidence.probabilityOfNull(), gamma)));
  }

  @Override
  public boolean isMonotone() {
    return true;
  }
}
