package org.borrowkit.api.distribution;

import org.borrowkit.api.numerics.Logs;

/** A map from an arm's true value θ to η, which ranges over the whole line. */
public enum Link {
  /** η = θ, for means. */
  IDENTITY,
  /** η = log(θ / (1 − θ)), for proportions. */
  LOGIT,
  /** η = log θ, for rates. */
  LOG;

  /** Returns the least θ. */
  public double lowest() {
    return this == IDENTITY ? Double.NEGATIVE_INFINITY : 0;
  }

  /** Returns the greatest θ. */
  public double highest() {
    return this == LOGIT ? 1 : Double.POSITIVE_INFINITY;
  }

  /** Returns η: infinite for a θ at or beyond an end of its range. */
  public double apply(double theta) {
    return switch (this) {
      case IDENTITY -> theta;
      case LOGIT -> Math.log(Math.max(theta, 0) / Math.max(1 - theta, 0));
      case LOG -> Math.log(Math.max(theta, 0));
    };
  }

  /** Returns θ. */
  public double inverse(double eta) {
    return switch (this) {
      case IDENTITY -> eta;
      case LOGIT -> 1 / (1 + Math.exp(-eta));
      case LOG -> Math.exp(eta);
    };
  }

  /** Returns log(dθ / dη). */
  public double logJacobian(double eta) {
    return switch (this) {
      case IDENTITY -> 0;
      case LOGIT -> eta - 2 * Logs.onePlusExp(eta);
      case LOG -> eta;
    };
  }
}
