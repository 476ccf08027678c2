package org.borrowkit.engine.internal.shared;

import java.util.List;
import org.borrowkit.engine.internal.shared.TimeTables.KaplanMeier;

/**
 * A Kaplan-Meier estimate at a few round times. It stops where few patients are left, so that it
 * shows no patient's own time.
 */
public record SurvivalCurve(List<Point> points) {
  /** The curve of a table that holds no times to an event. */
  public static final SurvivalCurve NONE = new SurvivalCurve(List.of());

  /** The estimate at one time, with its 95% interval. */
  public record Point(double time, int atRisk, double survival, double lower, double upper) {}

  /** Adds the curve to the table {@code kaplan-meier}, beside the exponential of a hazard. */
  public void addTo(ResultTable.Rows rows, String source, String group, double hazard) {
    for (Point point : points) {
      rows.add()
          .set(KaplanMeier.SOURCE, source)
          .set(KaplanMeier.GROUP, group)
          .set(KaplanMeier.TIME, point.time)
          .set(KaplanMeier.AT_RISK, point.atRisk)
          .set(KaplanMeier.SURVIVAL, point.survival)
          .set(KaplanMeier.LOWER, point.lower)
          .set(KaplanMeier.UPPER, point.upper)
          .set(KaplanMeier.FITTED, Math.exp(-hazard * point.time));
    }
  }
}
