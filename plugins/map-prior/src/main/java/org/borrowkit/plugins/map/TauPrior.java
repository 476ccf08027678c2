package org.borrowkit.plugins.map;

/** The half-normal or half-Cauchy prior on τ. */
record TauPrior(double scale, boolean isCauchy) {
  /** Returns the log density, up to a constant. */
  double logKernel(double tau) {
    return logKernel(tau, 0);
  }

  /** Adds k² τ² / 2, the log of E exp(k τ Z), without cancellation where the two balance. */
  double logKernel(double tau, int k) {
    double squared = (tau / scale) * (tau / scale);
    double tilt = (k * scale) * (k * scale);
    return isCauchy ? 0.5 * tilt * squared - Math.log1p(squared) : 0.5 * (tilt - 1) * squared;
  }
}
