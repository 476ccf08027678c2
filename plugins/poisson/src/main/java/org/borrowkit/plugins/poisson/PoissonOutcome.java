package org.borrowkit.plugins.poisson;

import java.util.Optional;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.Better;
import org.borrowkit.api.ConjugateComparison;
import org.borrowkit.api.Hypothesis;
import org.borrowkit.api.OutcomeModel;
import org.borrowkit.api.Settings;
import org.borrowkit.api.distribution.Beta;
import org.borrowkit.api.distribution.Gamma;

/** Two Poisson arms, compared by the ratio of their rates. */
record PoissonOutcome(PoissonArm controlArm) implements OutcomeModel {
  @Override
  public ArmData externalStudy(Settings row) {
    return new ArmData(row.get(PoissonArm.EVENTS), row.get(PoissonArm.TOTAL_EXPOSURE));
  }

  @Override
  public Optional<ConjugateComparison> newComparison(Hypothesis hypothesis) {
    return Optional.of(
        (control, treatment) -> probabilityOfNull((Gamma) control, (Gamma) treatment, hypothesis));
  }

  /** The log ratio of two standard Gammas is the logit of a Beta. */
  private static double probabilityOfNull(Gamma control, Gamma treatment, Hypothesis hypothesis) {
    Beta share = Beta.of(treatment.shape(), control.shape());
    double border = Math.log(hypothesis.margin() * treatment.rate() / control.rate());
    return hypothesis.better() == Better.HIGHER
        ? share.cdfOnLink(border)
        : share.survivalOnLink(border);
  }
}
