package org.borrowkit.api.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The polynomial through a function's values at the Chebyshev extrema of one interval. */
final class ChebyshevPanel {
  private static final int DEGREE = 16;
  private static final double[] COSINES = new double[2 * DEGREE];

  static {
    Arrays.setAll(COSINES, i -> Math.cos(Math.PI * i / DEGREE));
  }

  final double lower;
  final double upper;

  /** The estimated error of the values times the panel's width. */
  final double weightedError;

  private final double[] coefficients;

  ChebyshevPanel(DoubleUnaryOperator function, double lower, double upper, double errorCap) {
    this.lower = lower;
    this.upper = upper;
    double[] values = new double[DEGREE + 1];
    double largest = 0;
    boolean constant = true;
    for (int i = 0; i <= DEGREE; i++) {
      double x = i == DEGREE ? lower : upper - 0.5 * (upper - lower) * (1 - COSINES[i]);
      values[i] = function.applyAsDouble(x);
      if (Double.isNaN(values[i])) {
        throw new ArithmeticException("a function to be interpolated returned NaN at " + x);
      }
      largest = Math.max(largest, Math.abs(values[i]));
      constant &= values[i] == values[0];
    }
    double error;
    if (constant || Double.isInfinite(largest)) {
      coefficients = new double[] {values[DEGREE / 2]};
      error = constant ? 0 : errorCap;
    } else {
      coefficients = transform(values);
      double tail = 0;
      for (int k = DEGREE - 2; k <= DEGREE; k++) {
        tail += Math.abs(coefficients[k]);
      }
      // What rounding alone explains cannot be refined away.
      error = Math.min(errorCap, Math.max(0, tail - 64 * Math.ulp(largest)));
    }
    weightedError = error * (upper - lower);
  }

  double value(double x) {
    double twiceU = 2 * ((x - lower) - (upper - x)) / (upper - lower);
    double next = 0;
    double afterNext = 0;
    for (int k = coefficients.length - 1; k > 0; k--) {
      double current = coefficients[k] - afterNext + twiceU * next;
      afterNext = next;
      next = current;
    }
    return coefficients[0] - afterNext + 0.5 * twiceU * next;
  }

  private static double[] transform(double[] values) {
    double[] coefficients = new double[DEGREE + 1];
    for (int k = 0; k <= DEGREE; k++) {
      double sum = 0.5 * (values[0] + (k % 2 == 0 ? values[DEGREE] : -values[DEGREE]));
      for (int i = 1; i < DEGREE; i++) {
        sum += values[i] * COSINES[(i * k) % (2 * DEGREE)];
      }
      coefficients[k] = sum * (k == 0 || k == DEGREE ? 1.0 : 2.0) / DEGREE;
    }
    return coefficients;
  }
}
