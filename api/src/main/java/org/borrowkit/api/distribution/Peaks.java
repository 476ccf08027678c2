package org.borrowkit.api.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.borrowkit.api.numerics.Knots;
import org.borrowkit.api.numerics.Maxima;

/** Locates the peaks of an unnormalised log density, so that quadrature cannot step over one. */
final class Peaks {
  private static final double NEGLIGIBLE_FALL = 80;
  private static final int MAX_STEPS = 200;

  private final DoubleUnaryOperator logKernel;
  private final List<double[]> knotSets = new ArrayList<>();
  private double height = Double.NEGATIVE_INFINITY;

  /** Searches between the landmarks, and beyond them while the density still rises. */
  Peaks(DoubleUnaryOperator logKernel, double[] landmarks) {
    this.logKernel = logKernel;
    double[] points = extendedPastTheTop(landmarks);
    double[] values = Arrays.stream(points).map(logKernel).toArray();
    List<double[]> peaks = new ArrayList<>();
    for (int i = 1; i + 1 < points.length; i++) {
      if (values[i] > values[i - 1] && values[i] >= values[i + 1]) {
        double span = points[i + 1] - points[i - 1];
        double fall = values[i] - Math.min(values[i - 1], values[i + 1]);
        double tolerance = 0.01 * span / Math.sqrt(1 + Math.min(fall, 1e20));
        double peak = Maxima.between(logKernel, points[i - 1], points[i], points[i + 1], tolerance);
        double value = logKernel.applyAsDouble(peak);
        height = Math.max(height, value);
        peaks.add(new double[] {peak, value, span});
      }
    }
    if (!Double.isFinite(height)) {
      throw new IllegalArgumentException(
          "the density has no finite peak near its landmarks: it must be proper");
    }
    for (double[] peak : peaks) {
      if (peak[1] > height - NEGLIGIBLE_FALL) {
        knotSets.add(Knots.aroundPeak(logKernel, peak[0], width(peak[0], peak[1], peak[2])));
      }
    }
    knotSets.add(
        IntStream.range(0, points.length)
            .filter(i -> values[i] > height - NEGLIGIBLE_FALL)
            .mapToDouble(i -> points[i])
            .toArray());
  }

  /** Returns the greatest log density found. */
  double height() {
    return height;
  }

  double[] knots() {
    return Knots.merge(knotSets.toArray(double[][]::new));
  }

  private double[] extendedPastTheTop(double[] landmarks) {
    DoubleStream.Builder points = DoubleStream.builder();
    Arrays.stream(landmarks).forEach(points);
    double span = landmarks[landmarks.length - 1] - landmarks[0];
    for (int side = -1; side <= 1; side += 2) {
      double edge = side < 0 ? landmarks[0] : landmarks[landmarks.length - 1];
      double atEdge = logKernel.applyAsDouble(edge);
      double step = 0.25 * span;
      for (int i = 0; i < MAX_STEPS; i++) {
        edge += side * step;
        points.add(edge);
        double atNext = logKernel.applyAsDouble(edge);
        if (atNext < atEdge || atNext == Double.NEGATIVE_INFINITY) {
          break;
        }
        atEdge = atNext;
        step *= 2;
      }
    }
    return points.build().sorted().toArray();
  }

  /** Returns about the SD of a peak, judged by its steeper side. */
  private double width(double peak, double top, double span) {
    double width = span;
    // The floor is for a peak at a cliff, whose one side never flattens.
    for (int i = 0; i < 40 && width > 1e3 * Math.ulp(peak); i++) {
      double fall =
          top
              - Math.min(
                  logKernel.applyAsDouble(peak - width), logKernel.applyAsDouble(peak + width));
      if (fall <= 1) {
        break;
      }
      width *= 0.5;
    }
    return width;
  }
}
