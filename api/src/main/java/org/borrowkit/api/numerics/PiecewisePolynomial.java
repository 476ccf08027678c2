package org.borrowkit.api.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;

/**
 * A cheap stand-in for a costly function, refined by bisection.
 *
 * <p>A panel's error is weighted by its width, so the fit converges at kinks and jumps too. It is
 * meant to be integrated: right beside a jump a single value can be far off.
 */
public final class PiecewisePolynomial implements DoubleUnaryOperator {
  private static final int MAX_PANELS = 600;

  private final List<ChebyshevPanel> panels;
  private final double[] knots;

  private PiecewisePolynomial(Collection<ChebyshevPanel> unordered) {
    panels = new ArrayList<>(unordered);
    panels.sort(Comparator.comparingDouble(panel -> panel.lower));
    knots = new double[panels.size() + 1];
    knots[0] = panels.get(0).lower;
    for (int i = 0; i < panels.size(); i++) {
      knots[i + 1] = panels.get(i).upper;
    }
  }

  /**
   * Fits a function, which may take infinite values, on a finite interval.
   *
   * @param tolerance the greatest error times width that one panel may keep
   * @param errorCap the error in a value beyond which a larger one does no more harm; finite
   * @throws ArithmeticException if the function returns NaN
   */
  public static PiecewisePolynomial fit(
      DoubleUnaryOperator function, double lower, double upper, double tolerance, double errorCap) {
    PriorityQueue<ChebyshevPanel> worstFirst =
        new PriorityQueue<>((a, b) -> Double.compare(b.weightedError, a.weightedError));
    worstFirst.add(new ChebyshevPanel(function, lower, upper, errorCap));
    while (worstFirst.size() < MAX_PANELS) {
      ChebyshevPanel worst = worstFirst.element();
      double middle = 0.5 * (worst.lower + worst.upper);
      if (worst.weightedError <= tolerance || middle <= worst.lower || middle >= worst.upper) {
        break;
      }
      worstFirst.remove();
      worstFirst.add(new ChebyshevPanel(function, worst.lower, middle, errorCap));
      worstFirst.add(new ChebyshevPanel(function, middle, worst.upper, errorCap));
    }
    return new PiecewisePolynomial(worstFirst);
  }

  /** Returns the fitted value at a point of the interval. */
  @Override
  public double applyAsDouble(double x) {
    int found = Arrays.binarySearch(knots, x);
    int index = found >= 0 ? found : -found - 2;
    return panels.get(Math.max(0, Math.min(panels.size() - 1, index))).value(x);
  }

  /** Returns the edges of the panels, in increasing order. */
  public double[] knots() {
    return knots.clone();
  }

  /** Returns an estimate of the integral of the absolute error. */
  public double error() {
    double sum = 0;
    for (ChebyshevPanel panel : panels) {
      sum += panel.weightedError;
    }
    return sum;
  }
}
