package org.borrowkit.engine.internal.stages.figures;

import java.util.Arrays;
import org.borrowkit.api.distribution.Distribution;

/** A density as a line through a limited number of points, closest together where it bends. */
final class DensityTrace {
  private final Distribution distribution;
  private final double[] controls;
  private final double[] densities;
  private int size;

  DensityTrace(Distribution distribution, int capacity) {
    this.distribution = distribution;
    controls = new double[capacity];
    densities = new double[capacity];
  }

  /** Adds a point, unless it is there already or has no finite density; tells whether it did. */
  boolean add(double control) {
    int found = Arrays.binarySearch(controls, 0, size, control + 0.0);
    if (found >= 0 || size == controls.length) {
      return false;
    }
    double density = Math.exp(distribution.logDensity(control));
    if (!Double.isFinite(density)) {
      return false;
    }
    int at = -found - 1;
    System.arraycopy(controls, at, controls, at + 1, size - at);
    System.arraycopy(densities, at, densities, at + 1, size - at);
    controls[at] = control + 0.0;
    densities[at] = density;
    size++;
    return true;
  }

  /** Spends the remaining points on halving the segments that stray most from the density. */
  void refine() {
    while (size > 2 && size < controls.length) {
      int worst = 0;
      double worstArea = -1;
      for (int i = 0; i < size - 1; i++) {
        double area = (controls[i + 1] - controls[i]) * (bend(i, i) + bend(i + 1, i));
        if (area > worstArea) {
          worst = i;
          worstArea = area;
        }
      }
      if (!add(0.5 * (controls[worst] + controls[worst + 1]))) {
        return;
      }
    }
  }

  /** Estimates how far a segment strays, from the curvature at one of its ends. */
  private double bend(int point, int segment) {
    if (point == 0 || point == size - 1) {
      return 0;
    }
    double width = controls[segment + 1] - controls[segment];
    double curvature =
        Math.abs(slope(point) - slope(point - 1)) / (controls[point + 1] - controls[point - 1]);
    return curvature * width * width;
  }

  private double slope(int segment) {
    return (densities[segment + 1] - densities[segment])
        / (controls[segment + 1] - controls[segment]);
  }

  int size() {
    return size;
  }

  double control(int point) {
    return controls[point];
  }

  double density(int point) {
    return densities[point];
  }
}
