package org.borrowkit.engine.internal.trial;

import java.util.Optional;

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
  /** The most power that any test could have. A design has it if it has a {@code ceiling()}. */
  CEILING,
  /** Bias, RMSE, coverage and width. */
  ESTIMATION,
  /** The patients borrowed at each result of a control arm. */
  BORROWING,

  /** The search for the smallest trial with a given power. */
  SAMPLE_SIZE,
  /** The analysis of observed data. */
  ANALYSIS;

  /** Returns why a design cannot do this, if so. */
  public Optional<String> whyNotIn(TrialModel trial) {
    Optional<String> own = trial.whyNot(this);
    return own.isEmpty() && this == CEILING && trial.ceiling().isEmpty()
        ? Optional.of(
            "the ceiling is known only for a control arm and a treatment arm of fixed sizes that"
                + " are analysed once; remove this key")
        : own;
  }
}
