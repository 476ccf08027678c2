package org.borrowkit.api;

import java.util.function.DoubleBinaryOperator;

/**
 * A control arm and a treatment arm of fixed sizes, at one analysis, for a rule that works out its
 * region from the whole design. The engine implements this, and it is safe to keep and to share
 * among threads.
 *
 * @since 1.1
 */
public interface TwoArmDesign {
  /** Returns the model of both arms. */
  OutcomeModel outcome();

  /** Returns the number of control patients. */
  int controlPatients();

  /** Returns the number of treated patients. */
  int treatmentPatients();

  /** Returns the same trial with other sizes, such as those that an {@link Evidence} shows. */
  TwoArmDesign withPatients(int controls, int treated);

  /** Returns the {@link Evidence#pValue} of a pair of results. */
  double pValue(double controlResult, double treatmentResult);

  /**
   * Returns the engine's exact P(reject) of a rule under vague priors, as a function of θC and the
   * effect, with which a rule can check its own work. The function is for one thread.
   */
  DoubleBinaryOperator rejectionProbability(DecisionRule rule);
}
