package org.borrowkit.engine.internal.exact;

import org.borrowkit.api.DecisionRule;
import org.borrowkit.api.Evidence;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Levels;
import org.borrowkit.api.Prior;

/**
 * All that decides a trial: the priors and the rule.
 *
 * @param caps the p-values up to which the rule always rejects, and above which it never does
 */
public record Procedure(
    Prior controlPrior, Prior treatmentPrior, DecisionRule rule, Interval caps) {

  /** Returns the test P0 ≤ α, which is the yardstick for all borrowing. */
  public static Procedure withoutBorrowing(Design design) {
    return new Procedure(
        FixedPrior.of(design.controlArm().vaguePrior()),
        FixedPrior.of(design.treatmentArm().vaguePrior()),
        new PValueTest(design.alpha()),
        Interval.UNIT);
  }

  /** A treatment prior that adapts to its arm can undo a rule's monotonicity. */
  boolean isMonotone() {
    return rule.isMonotone() && treatmentPrior instanceof FixedPrior;
  }

  private record PValueTest(double level) implements DecisionRule {
    @Override
    public boolean rejects(Evidence evidence) {
      return Levels.passes(evidence.pValue(), level);
    }

    @Override
    public double slack(Evidence evidence) {
      return Levels.slack(evidence.pValue(), level);
    }

    @Override
    public boolean isMonotone() {
      return true;
    }
  }
}
