package org.borrowkit.engine.internal.trial;

import java.util.Optional;
import java.util.OptionalInt;
import org.borrowkit.api.ArmData;

/**
 * The results of a trial.
 *
 * @param controlArm empty if the trial has no control arm
 * @param treatment the treated arm, or the one sample
 * @param look the interim look that they are from, counted from 1; empty at the final analysis
 */
public record TrialData(Optional<ArmData> controlArm, ArmData treatment, OptionalInt look) {
  public TrialData(Optional<ArmData> controlArm, ArmData treatment) {
    this(controlArm, treatment, OptionalInt.empty());
  }

  public TrialData(ArmData control, ArmData treatment) {
    this(Optional.of(control), treatment);
  }

  public static TrialData ofOneArm(ArmData treatment) {
    return new TrialData(Optional.empty(), treatment);
  }

  /** Returns the control arm of a trial that is known to have one. */
  public ArmData control() {
    return controlArm.orElseThrow();
  }

  public TrialData atLook(int interim) {
    return new TrialData(controlArm, treatment, OptionalInt.of(interim));
  }
}
