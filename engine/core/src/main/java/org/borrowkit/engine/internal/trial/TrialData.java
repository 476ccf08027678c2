package org.borrowkit.engine.internal.trial;

import java.util.Optional;
import org.borrowkit.api.ArmData;

/**
 * The results of a finished trial.
 *
 * @param controlArm empty if the trial has no control arm
 * @param treatment the treated arm, or the one sample
 */
public record TrialData(Optional<ArmData> controlArm, ArmData treatment) {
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
}
