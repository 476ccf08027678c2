package org.borrowkit.api;

import org.borrowkit.api.numerics.Gaussian;

/** Compares probabilities with significance levels, the same way in every rule. */
public final class Levels {
  /** Counts give exact ties, such as Fisher's 1 / 20 at 5%, which rounding must not break. */
  private static final double TIE = 1 + 2e-10;

  private Levels() {}

  /** Tells whether a probability is at most a level. Nothing passes a level of 0. */
  public static boolean passes(double probability, double level) {
    return level > 0 && probability <= level * TIE;
  }

  /** Returns by how much a probability passes a level, on the z scale; negative if it fails. */
  public static double slack(double probability, double level) {
    if (level <= 0 || level >= 1) {
      return level <= 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Gaussian.quantile(level) - Gaussian.quantile(probability);
  }
}
