package org.borrowkit.engine.internal.trial;

/** What a study can ask for that not every design can do. */
public enum Capability {
  /** A true control value that varies, over whose range the type I error has its extremes. */
  CONTROL_RANGE,
  /** Averages over design priors, and assurance. */
  AVERAGES,
  /** Bias, RMSE, coverage and width. */
  ESTIMATION,
  /** The search for the smallest trial with a given power. */
  SAMPLE_SIZE,
  /** The analysis of observed data. */
  ANALYSIS
}
