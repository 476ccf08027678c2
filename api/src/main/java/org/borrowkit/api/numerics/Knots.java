package org.borrowkit.api.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Operations on knots: increasing points that cut a line into pieces where a function is tame. */
public final class Knots {
  private Knots() {}

  private record Knot(double position, double spacing) {}

  /**
   * Merges sets of knots into one that is everywhere about as fine as the finest of them, without
   * the near-duplicates of a plain union. Points that are not finite are left out.
   */
  public static double[] merge(double[]... sets) {
    List<Knot> all = new ArrayList<>();
    for (double[] set : sets) {
      for (int i = 0; i < set.length; i++) {
        if (Double.isFinite(set[i])) {
          double left = i > 0 ? Math.abs(set[i] - set[i - 1]) : Double.POSITIVE_INFINITY;
          double right =
              i + 1 < set.length ? Math.abs(set[i + 1] - set[i]) : Double.POSITIVE_INFINITY;
          double spacing = Math.min(left, right);
          all.add(new Knot(set[i], Double.isFinite(spacing) ? spacing : 0));
        }
      }
    }
    all.sort(Comparator.comparingDouble(Knot::position));
    double[] kept = new double[all.size()];
    int count = 0;
    for (Knot knot : all) {
      if (count == 0 || knot.position() - kept[count - 1] > 0.5 * knot.spacing()) {
        kept[count++] = knot.position();
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** Returns the two ends, which may be infinite, with the knots that lie between them. */
  public static double[] within(double[] knots, double lower, double upper) {
    double[] kept = new double[knots.length + 2];
    int count = 0;
    kept[count++] = lower;
    for (double knot : knots) {
      if (knot > lower && knot < upper) {
        kept[count++] = knot;
      }
    }
    kept[count++] = upper;
    return Arrays.copyOf(kept, count);
  }

  /**
   * Returns knots around the peak of a log density, out to where it has fallen by 40.
   *
   * @param width about the standard deviation of the peak; too small is safe
   */
  public static double[] aroundPeak(DoubleUnaryOperator logDensity, double peak, double width) {
    double floor = logDensity.applyAsDouble(peak) - 40;
    DoubleStream.Builder knots = DoubleStream.builder().add(peak);
    for (int side = -1; side <= 1; side += 2) {
      double distance = 2.5 * width;
      for (int i = 0; i < 200; i++) {
        double knot = peak + side * distance;
        knots.add(knot);
        if (!(logDensity.applyAsDouble(knot) > floor)) {
          break;
        }
        distance *= i == 1 ? 1.8 : 2.2;
      }
    }
    double[] sorted = knots.build().toArray();
    Arrays.sort(sorted);
    return sorted;
  }
}
