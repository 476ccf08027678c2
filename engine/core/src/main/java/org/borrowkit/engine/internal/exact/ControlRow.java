package org.borrowkit.engine.internal.exact;

import org.borrowkit.api.ArmData;
import org.borrowkit.api.Evidence;
import org.borrowkit.api.Levels;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.numerics.Gaussian;
import org.borrowkit.engine.internal.shared.Failures;
import org.jspecify.annotations.Nullable;

/** All trial results that share a control arm, and the work that they share. For one thread. */
public final class ControlRow {
  final Analyser analyser;
  final ArmData control;
  final double treatmentSize;
  private @Nullable Distribution posterior;
  private @Nullable Distribution vaguePosterior;
  private double lastGamma = Double.NaN;
  private double lastLogLevel;

  ControlRow(Analyser analyser, ArmData control, double treatmentSize) {
    this.analyser = analyser;
    this.control = control;
    this.treatmentSize = treatmentSize;
  }

  public Evidence evidence(double treatmentResult) {
    Failures.stopIfInterrupted();
    return new TrialEvidence(this, new ArmData(treatmentResult, treatmentSize));
  }

  /** Returns the posterior of θC under the method's prior. */
  public Distribution posterior() {
    if (posterior == null) {
      posterior = Analyser.posterior(analyser.design.controlArm(), analyser.controlPrior, control);
    }
    return posterior;
  }

  Distribution vaguePosterior() {
    if (vaguePosterior == null) {
      vaguePosterior = analyser.design.controlArm().updateVague(control, 1);
    }
    return vaguePosterior;
  }

  /** Returns log κB for a continuous outcome, where it depends on the control arm alone. */
  double logEquivalentLevel(double gamma) {
    if (gamma != lastGamma) {
      ContinuousSearch search = new ContinuousSearch(this);
      double critical = search.solve(evidence -> Levels.slack(evidence.probabilityOfNull(), gamma));
      lastLogLevel = Gaussian.logCdf(-search.zStatistic(critical));
      lastGamma = gamma;
    }
    return lastLogLevel;
  }
}
