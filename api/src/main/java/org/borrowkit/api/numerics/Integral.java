package org.borrowkit.api.numerics;

/** The result of a {@link Quadrature}. */
public final class Integral {
  private final double value;
  private final double error;
  private final double[] knots;

  Integral(double value, double error, double[] knots) {
    this.value = value;
    this.error = error;
    this.knots = knots;
  }

  /** Returns the estimate. */
  public double value() {
    return value;
  }

  /** Returns an estimate of the absolute error: infinite if the integral seems to diverge. */
  public double error() {
    return error;
  }

  /** Returns the edges of the panels that were used, in increasing order. */
  public double[] knots() {
    return knots.clone();
  }
}
