package org.borrowkit.api;

/**
 * What a rule may depend on. The arms' sizes come with the {@link Evidence}, so that one rule
 * serves every size. The engine implements this.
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
}
