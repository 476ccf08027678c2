package org.borrowkit.engine.internal.shared;

import org.borrowkit.engine.internal.shared.DecisionTables.Analysis;
import org.borrowkit.engine.internal.shared.StudyTables.Priors;

/** The tables behind the figures of a finished trial. */
public final class PosteriorTables {
  private PosteriorTables() {}

  /** How the data of the arm that borrows turn its prior into its posterior. */
  public static final class Update {
    public static final Field VALUE = Field.ofNumber("value", "True value").asKey();
    public static final Field PRIOR = Field.ofNumber("prior_density", "Prior");
    public static final Field LIKELIHOOD = Field.ofNumber("likelihood", "Likelihood");
    public static final Field POSTERIOR = Field.ofNumber("posterior_density", "Posterior");

    public static final ResultTable TABLE =
        new ResultTable(
            "posterior-density",
            "Prior, likelihood and posterior",
            VALUE,
            PRIOR,
            LIKELIHOOD,
            POSTERIOR);

    private Update() {}
  }

  /** The effect's posterior against the prior's borrowing weight. */
  public static final class TippingCurve {
    public static final Field WEIGHT = Field.ofNumber("weight", "Weight").asKey();
    public static final Field LEVEL = Field.ofProbability("level", "One-sided level");
    public static final Field LIMIT = Field.ofNumber("limit", "One-sided limit at that level");

    public static final ResultTable TABLE =
        new ResultTable(
            "tipping-curve",
            "The effect against the borrowing weight",
            WEIGHT,
            Analysis.REJECT,
            Priors.Q025,
            Priors.MEDIAN,
            Priors.Q975,
            LEVEL,
            LIMIT);

    private TippingCurve() {}
  }
}
