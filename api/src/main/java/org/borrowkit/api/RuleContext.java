package org.borrowkit.api;

import java.util.Optional;

/**
 * What a rule may depend on. The arms' sizes come with the {@link Evidence}, since one rule serves
 * every size, not only that of its {@link #design}. The engine implements this.
 */
public interface RuleContext {
  /** Returns the control arm's model and the external data. */
  PriorContext control();

  /** Returns the method's prior for the control arm. */
  Prior prior();

  /** Returns the null hypothesis. */
  Hypothesis hypothesis();

  /** Returns the trial's one-sided significance level α. */
  double alpha();

  /**
   * Returns the final analysis as planned, if it compares two arms of fixed sizes.
   *
   * @since 1.1
   */
  default Optional<TwoArmDesign> design() {
    return Optional.empty();
  }
}
