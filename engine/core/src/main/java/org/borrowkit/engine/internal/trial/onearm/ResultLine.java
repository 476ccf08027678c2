package org.borrowkit.engine.internal.trial.onearm;

import java.util.stream.DoubleStream;
import org.borrowkit.api.Interval;
import org.borrowkit.engine.internal.exact.Arm;
import org.borrowkit.engine.internal.exact.CountArm;

/**
 * The possible results of one arm, laid out for a search. A position is a count, or a continuous
 * result on the link scale.
 */
record ResultLine(Arm arm) {
  private static final double GREATEST_COUNT = 1e8;
  private static final double GROWTH = 0.15;

  boolean isCounts() {
    return arm instanceof CountArm;
  }

  Interval positions() {
    if (arm instanceof CountArm counts) {
      return Interval.closed(0, Math.min(GREATEST_COUNT, counts.maxCount()));
    }
    return switch (arm.model().link()) {
      case IDENTITY -> Interval.ANY;
      case LOG -> Interval.closed(-300, 300);
      case LOGIT -> Interval.closed(-36, 36);
    };
  }

  /** Returns the position that is typical of a true value. */
  double at(double theta) {
    return nearest(isCounts() ? theta * arm.size() : arm.model().link().apply(theta));
  }

  double nearest(double position) {
    return positions().clamp(isCounts() ? Math.rint(position) : position) + 0.0;
  }

  double result(double position) {
    return isCounts() ? position : arm.model().link().inverse(position);
  }

  /** Returns the standard error of the position; for counts, at least 1. */
  double unit(double position) {
    return isCounts()
        ? arm.size() * arm.resolution(arm.trueValues().clamp(position / arm.size()))
        : 1 / Math.sqrt(arm.size() * arm.model().informationOnLink(position));
  }

  /**
   * Returns positions to both sides of a centre: a step apart as far as {@code near}, and ever
   * sparser as far as {@code far}. All three are in standard errors.
   */
  DoubleStream around(double centre, double step, double near, double far) {
    DoubleStream.Builder points = DoubleStream.builder();
    double unit = unit(centre);
    double least = isCounts() ? Math.max(step, 1 / unit) : step;
    for (double distance = 0;
        distance <= far;
        distance += least + GROWTH * Math.max(0, distance - near)) {
      points.add(nearest(centre - distance * unit)).add(nearest(centre + distance * unit));
    }
    return points.build();
  }
}
