package org.borrowkit.api;

import java.util.OptionalInt;

/**
 * How the patients of a trial are followed, each until a first event. The analysis is at {@code
 * end} or at the last of {@code events}, whichever comes first. If neither comes, everyone is
 * followed to an event or to dropout.
 *
 * @param accrual each patient enters at a uniform time between 0 and this
 * @param dropout the hazard of leaving without an event
 * @param end the latest time of the analysis, from the start of accrual; infinite if there is none
 * @param events the events of all arms together at which the analysis takes place
 * @since 1.1
 */
public record FollowUp(double accrual, double dropout, double end, OptionalInt events) {
  /** Checks that the times are in order, and that nothing is negative. */
  public FollowUp {
    if (!(accrual >= 0 && dropout >= 0 && Double.isFinite(accrual + dropout))
        || !(end > 0 && end >= accrual)
        || events.orElse(1) < 1) {
      throw new IllegalArgumentException(
          "no trial has accrual %s, dropout %s, end %s and events %s"
              .formatted(accrual, dropout, end, events));
    }
  }
}
