package org.borrowkit.plugins.binomial;

import java.util.Optional;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.ConjugateComparison;
import org.borrowkit.api.Hypothesis;
import org.borrowkit.api.Interval;
import org.borrowkit.api.OutcomeModel;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;

/** Two binomial arms, compared by the difference of their proportions. */
record BinomialOutcome(BinomialArm controlArm, BinomialArm treatmentArm) implements OutcomeModel {
  static final Setting<Integer> PATIENTS =
      Setting.integer("n", Interval.atLeast(1), "The study's control patients.")
          .withAliases(
              "patients",
              "subjects",
              "size",
              "sample size",
              "total",
              "n patients",
              "n total",
              "n subjects",
              "participants",
              "ni",
              "nobs",
              "n control",
              "n.c");

  @Override
  public ArmData externalStudy(Settings row) {
    return controlArm.observed(row, row.get(PATIENTS));
  }

  @Override
  public Optional<ConjugateComparison> newComparison(Hypothesis hypothesis) {
    return hypothesis.isSuperiority() ? Optional.of(new BetaWalk(hypothesis)) : Optional.empty();
  }
}
