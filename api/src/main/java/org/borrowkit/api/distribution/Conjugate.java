package org.borrowkit.api.distribution;

import java.util.List;

/**
 * A member of the family that an outcome model updates in closed form. Two members with the same
 * parameters must be equal.
 */
public interface Conjugate extends Distribution {
  /** Returns the family's name in lower case, such as {@code beta}. */
  String family();

  /** Returns the parameters, in the order of the outcome's component settings. */
  List<Double> parameters();

  /** Returns the mode of η, for a proper member. */
  double modeOnLink();
}
