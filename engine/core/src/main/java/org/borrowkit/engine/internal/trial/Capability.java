package org.borrowkit.engine.internal.trial;

/** What a study can ask for that not every design can do. */
public enum Capability {
  /** A true control value that varies, over whose range the type I error has its extremes. */
  CONTROL_RANGE,
  /** A control arm whose size can be varied. */
  CONTROL_ARM,
  /** The p-value P0, and so a test without borrowing to compare with. */
  P_VALUE,
  /** Averages over design priors, and assurance. */
  AVERAGES,
  /** A prior on the effect that is apart from the design priors. */
  EFFECT_PRIOR,
  /** Bias, RMSE, coverage and width. */
  ESTIMATION,
  /** The search for the smallest trial with a given power. */
  SAMPLE_SIZE,
  /** The analysis of observed data. */
  ANALYSIS
}
