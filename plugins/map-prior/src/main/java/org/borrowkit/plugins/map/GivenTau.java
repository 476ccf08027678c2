package org.borrowkit.plugins.map;

import org.borrowkit.api.distribution.Normal;

/** A hierarchical model at one value of τ. */
interface GivenTau {
  /** Returns the log likelihood of this τ. */
  double logEvidence();

  /** Returns a new study's η under normal approximations, which are exact for normal outcomes. */
  Normal approximatePrediction();

  /** Returns the exact log density of a new study's η. */
  double logPrediction(double eta);
}
