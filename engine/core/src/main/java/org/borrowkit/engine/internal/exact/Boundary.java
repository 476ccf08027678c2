package org.borrowkit.engine.internal.exact;

import java.util.List;

/**
 * A method's rejection region in one design. It is found piece by piece as it is needed, and each
 * piece is the same whatever was asked before. For one thread at a time.
 */
public interface Boundary {
  static Boundary of(Design design, Procedure procedure) {
    return design.treatment() instanceof CountArm
        ? new CountBoundary(design, procedure)
        : new ContinuousBoundary(design, procedure, SharedAnswers.OfMethod.NONE);
  }

  /** Returns P(reject) at possible true values. */
  double rejectionProbability(double control, double effect);

  /** Returns the greatest estimated absolute error of any probability returned so far. */
  double worstError();

  /** Returns what the user should know about the part of the region found so far. */
  List<String> warnings();
}
