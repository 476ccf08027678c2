package org.borrowkit.engine.internal.exact;

import java.util.List;
import java.util.Optional;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.CountArmModel;
import org.borrowkit.api.EffectScale;
import org.borrowkit.api.ExternalStudy;
import org.borrowkit.api.Hypothesis;
import org.borrowkit.api.Interval;
import org.borrowkit.api.OutcomeModel;
import org.borrowkit.api.distribution.Link;

/**
 * A trial, apart from the method that decides it.
 *
 * @param noConflictControl the true control value that agrees with what is borrowed
 */
public record Design(
    OutcomeModel outcome,
    Hypothesis hypothesis,
    double alpha,
    int controlPatients,
    int treatmentPatients,
    List<ExternalStudy> externalStudies,
    double noConflictControl) {

  /** Sums of decimals, such as 0.58 + 0.42, may overshoot the range by rounding. */
  private static final double ROUNDING = 1e-12;

  public ArmModel controlArm() {
    return outcome.controlArm();
  }

  public ArmModel treatmentArm() {
    return outcome.treatmentArm();
  }

  public Link link() {
    return controlArm().link();
  }

  public boolean isCounts() {
    return controlArm() instanceof CountArmModel;
  }

  public double controlSize() {
    return controlArm().size(controlPatients);
  }

  public double treatmentSize() {
    return treatmentArm().size(treatmentPatients);
  }

  /** Returns 1 if higher is better, else −1. */
  public int sign() {
    return hypothesis.better().sign();
  }

  public Optional<ArmData> pooledData() {
    return externalStudies.isEmpty()
        ? Optional.empty()
        : Optional.of(
            controlArm().pool(externalStudies.stream().map(ExternalStudy::data).toList()));
  }

  public Design withPatients(int control, int treatment) {
    return new Design(
        outcome, hypothesis, alpha, control, treatment, externalStudies, noConflictControl);
  }

  public Design withNoConflictControl(double control) {
    return new Design(
        outcome, hypothesis, alpha, controlPatients, treatmentPatients, externalStudies, control);
  }

  /** Returns the possible values of θ. Only counts have a distribution at the ends. */
  public Interval trueValues() {
    Link link = link();
    return isCounts()
        ? Interval.closed(link.lowest(), link.highest())
        : Interval.open(link.lowest(), link.highest());
  }

  public boolean isPossible(double control, double effect) {
    double treatment = hypothesis.scale().treatment(control, effect);
    double clamped = treatmentValue(control, effect);
    Interval values = trueValues();
    return values.contains(control)
        && values.contains(clamped)
        && Math.abs(treatment - clamped) <= ROUNDING;
  }

  /** Returns θT, kept within its range. */
  public double treatmentValue(double control, double effect) {
    return trueValues().clamp(hypothesis.scale().treatment(control, effect));
  }

  /** Returns the part of a range of θC in which an effect is possible, if there is one. */
  public Optional<Interval> possibleControls(Interval range, double effect) {
    EffectScale scale = hypothesis.scale();
    double lower = Math.max(range.lower(), scale.control(link().lowest(), effect));
    double upper = Math.min(range.upper(), scale.control(link().highest(), effect));
    if (!isPossible(lower, effect)) {
      lower += 1e-9 * (upper - lower);
    }
    return lower <= upper + ROUNDING && isPossible(lower, effect)
        ? Optional.of(Interval.closed(lower, Math.max(lower, upper)))
        : Optional.empty();
  }

  /** Returns the control arm's standard error at θC; for counts, never less than one event. */
  public double controlResolution(double control) {
    return resolution(controlArm(), control, controlSize());
  }

  /** Returns the treatment arm's standard error at θT; for counts, never less than one event. */
  public double treatmentResolution(double treatment) {
    return resolution(treatmentArm(), treatment, treatmentSize());
  }

  /** Returns the least change of θC, at a fixed effect, over which P(reject) can change much. */
  public double resolution(double control, double effect) {
    double stretch = hypothesis.scale() == EffectScale.RATIO ? effect : 1;
    return Math.min(
        controlResolution(control), treatmentResolution(treatmentValue(control, effect)) / stretch);
  }

  private double resolution(ArmModel arm, double theta, double size) {
    double standardError = arm.standardError(theta, size);
    return isCounts() ? Math.hypot(standardError, 1 / size) : standardError;
  }
}
