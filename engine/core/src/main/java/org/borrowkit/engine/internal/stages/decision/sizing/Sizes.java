package org.borrowkit.engine.internal.stages.decision.sizing;

import org.borrowkit.api.ArmModel;
import org.borrowkit.api.CountArmModel;
import org.borrowkit.api.EffectScale;
import org.borrowkit.engine.internal.bind.Requests;
import org.borrowkit.engine.internal.exact.Design;

/** The designs among which a sample size is sought, each named by its control patients. */
record Sizes(Design planned, Requests.SampleSize request) {
  static final int LEAST = 2;

  private static final int MOST_PATIENTS = 1_000_000;
  private static final int MOST_COUNTS = 20_000;

  Design design(int control) {
    long treatment = planned.treatmentPatients();
    if (request.varyBoth()) {
      treatment = (treatment * control + planned.controlPatients() - 1) / planned.controlPatients();
    }
    return planned.withPatients(control, (int) treatment);
  }

  int patients(int control) {
    return control + design(control).treatmentPatients();
  }

  /** Returns the greatest size at which no arm that varies passes the limits. */
  int limit() {
    double limit = armLimit(planned.controlArm(), request.control());
    if (request.varyBoth()) {
      double ratio = (double) planned.controlPatients() / planned.treatmentPatients();
      limit = Math.min(limit, ratio * armLimit(planned.treatmentArm(), treatmentValue()));
    }
    return (int) Math.max(LEAST, limit);
  }

  /** Returns the effect's distance from the margin in standard errors, without borrowing. */
  double signal(int control) {
    double border = planned.treatmentValue(request.control(), planned.hypothesis().margin());
    return Math.abs(treatmentValue() - border) / standardError(design(control));
  }

  /**
   * Returns how far whole counts can move the power, in z, off its trend: by one event in either
   * arm. A calibrated threshold moves in such steps too.
   */
  double ripple(int control, boolean calibrated) {
    if (!planned.isCounts()) {
      return 0;
    }
    Design design = design(control);
    double ofControl = stretch() / design.controlSize() / standardError(design);
    double ofTreatment = 1 / design.treatmentSize() / design.treatmentResolution(treatmentValue());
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
    return planned.hypothesis().scale() == EffectScale.RATIO ? planned.hypothesis().margin() : 1;
  }

  private double treatmentValue() {
    return planned.treatmentValue(request.control(), request.effect());
  }

  private static double armLimit(ArmModel arm, double theta) {
    if (!(arm instanceof CountArmModel counts)) {
      return MOST_PATIENTS;
    }
    double greatest = counts.maxCount(arm.size(1));
    return Math.min(
        MOST_PATIENTS, MOST_COUNTS / (Double.isFinite(greatest) ? greatest : theta * arm.size(1)));
  }
}
