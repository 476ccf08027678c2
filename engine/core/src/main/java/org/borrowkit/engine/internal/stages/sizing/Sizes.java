package org.borrowkit.engine.internal.stages.sizing;

import org.borrowkit.api.EffectScale;
import org.borrowkit.engine.internal.bind.Requests;
import org.borrowkit.engine.internal.exact.Design;
import org.borrowkit.engine.internal.trial.TrialModel;

/** The designs among which a sample size is sought, each named by its control patients. */
record Sizes(TrialModel plannedTrial, Requests.SampleSize request) {
  static final int LEAST = 2;

  Design planned() {
    return plannedTrial.design();
  }

  TrialModel trial(int control) {
    long treatment = planned().treatmentPatients();
    if (request.varyBoth()) {
      treatment =
          (treatment * control + planned().controlPatients() - 1) / planned().controlPatients();
    }
    return plannedTrial.resized(control, (int) treatment);
  }

  int patients(int control) {
    return control + trial(control).design().treatmentPatients();
  }

  /** Returns the greatest size at which no arm that varies passes the limits. */
  int limit() {
    double limit = planned().control().mostPatientsSearched(request.control());
    if (request.varyBoth()) {
      double ratio = (double) planned().controlPatients() / planned().treatmentPatients();
      limit = Math.min(limit, ratio * planned().treatment().mostPatientsSearched(treatmentValue()));
    }
    return (int) Math.max(LEAST, limit);
  }

  /** Returns the effect's distance from the margin in standard errors, without borrowing. */
  double signal(int control) {
    double border = planned().treatmentValue(request.control(), planned().hypothesis().margin());
    return Math.abs(treatmentValue() - border) / standardError(trial(control).design());
  }

  /**
   * Returns how far whole counts can move the power, in z, off its trend: by one event in either
   * arm. A calibrated threshold moves in such steps too.
   */
  double ripple(int control, boolean calibrated) {

    Design design = trial(control).design();
    double ofControl = stretch() * design.control().grain() / standardError(design);
    double ofTreatment = design.treatment().grain() / design.treatmentResolution(treatmentValue());
    if (calibrated) {
      return 1.5 * Math.max(ofControl, ofTreatment);
    }
    return request.varyBoth() ? Math.max(ofControl, ofTreatment) : ofControl;
  }

  private double standardError(Design design) {
    return Math.hypot(
        stretch() * design.controlResolution(request.control()),
        design.treatmentResolution(treatmentValue()));
  }

  private double stretch() {
    return planned().hypothesis().scale() == EffectScale.RATIO
        ? planned().hypothesis().margin()
        : 1;
  }

  private double treatmentValue() {
    return planned().treatmentValue(request.control(), request.effect());
  }

  /** Tells whether power and type I error change smoothly with the size. */
  boolean areSmooth() {
    return planned().treatment().grain() == 0;
  }
}
