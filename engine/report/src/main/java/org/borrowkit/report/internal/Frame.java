package org.borrowkit.report.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Chooses a vertical range in which a few runaway lines do not flatten all the others. */
final class Frame {
  /** A line that reaches this many times as far as the typical one may leave the frame. */
  private static final double RUNAWAY = 3;

  private static final double HEADROOM = 1.08;
  private static final double[] ROUND = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10};

  private Frame() {}

  /**
   * Frames a figure around a centre, and says in its caption which lines leave.
   *
   * @param least how far from the centre the frame reaches in any case
   */
  static Figure around(Figure figure, double centre, double least) {
    List<String> leaving = new ArrayList<>();
    double top = limit(figure, centre, least, 1, leaving);
    double bottom = limit(figure, centre, least, -1, leaving);
    if (!leaving.isEmpty()) {
      figure.yAxis().frame(bottom, top);
      figure.explain("Leaving the frame at the arrowheads: " + String.join("; ", leaving) + ".");
    }
    return figure;
  }

  private static double limit(
      Figure figure, double centre, double least, int side, List<String> leaving) {
    double[] reaches = new double[figure.series().size()];
    List<Double> moving = new ArrayList<>();
    for (int i = 0; i < reaches.length; i++) {
      for (Point point : figure.series().get(i).points()) {
        if (side * (point.y() - centre) > reaches[i]) {
          reaches[i] = side * (point.y() - centre);
        }
      }
      if (reaches[i] > 1e-3 * least) {
        moving.add(reaches[i]);
      }
    }
    if (moving.isEmpty()) {
      return Double.NaN;
    }
    Collections.sort(moving);
    double bound = RUNAWAY * Math.max(least, moving.get((moving.size() - 1) / 2));
    double kept = least;
    for (double reach : moving) {
      kept = reach <= bound ? Math.max(kept, reach) : kept;
    }
    double edge = side * roundUp(side * centre + HEADROOM * kept);
    if (side * (edge - centre) * 1.5 >= moving.get(moving.size() - 1)) {
      return Double.NaN;
    }
    for (int i = 0; i < reaches.length; i++) {
      if (reaches[i] > side * (edge - centre)) {
        leaving.add(
            Words.name(figure.series().get(i).name())
                + (side > 0 ? ", up to " : ", down to ")
                + figure.yAxis().format(centre + side * reaches[i]));
      }
    }
    return edge;
  }

  /** Returns the least round number that is not below a value. */
  private static double roundUp(double value) {
    if (value == 0) {
      return 0;
    }
    double unit = Math.pow(10, Math.floor(Math.log10(Math.abs(value))));
    double best = Double.POSITIVE_INFINITY;
    for (double round : ROUND) {
      double candidate = Math.signum(value) * round * unit;
      best = candidate >= value ? Math.min(best, candidate) : best;
    }
    return Double.isFinite(best) ? best : value;
  }
}
