package org.borrowkit.api;

/**
 * An arm whose patients each have at most one event, at the constant hazard θ. Its result is its
 * events, and its {@link ArmData#size()} the time for which its patients were observed. That
 * exposure is random, so the engine takes the distribution of both from {@link #followUp()}. {@link
 * #size} is only nominal.
 *
 * @since 1.1
 */
public interface TimedArmModel extends CountArmModel {
  /** Returns how patients are followed, which is the same in both arms. */
  FollowUp followUp();

  /** Returns the exposure in which one event is expected. */
  @Override
  default double unitSize(double theta) {
    return 1 / theta;
  }
}
