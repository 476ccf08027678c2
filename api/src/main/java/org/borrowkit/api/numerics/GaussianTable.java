package org.borrowkit.api.numerics;

/**
 * Φ by Taylor series around tabulated points. It takes a quarter of the time of erfc, in which
 * normal outcomes would otherwise spend a third of theirs, and has a relative error below 10⁻¹³.
 */
final class GaussianTable {
  /** The table covers z between minus this and this. */
  static final double REACH = 8.5;

  private static final int POINTS_PER_UNIT = 32;
  private static final int TERMS = 9;
  private static final int HALF = (int) (REACH * POINTS_PER_UNIT);
  private static final double[] COEFFICIENTS = coefficients();

  private GaussianTable() {}

  static double cdf(double z) {
    double nearest = Math.rint(z * POINTS_PER_UNIT);
    double h = z - nearest / POINTS_PER_UNIT;
    int i = ((int) nearest + HALF) * TERMS;
    double[] c = COEFFICIENTS;
    double h2 = h * h;
    double low = c[i + 1] + h * c[i + 2] + h2 * (c[i + 3] + h * c[i + 4]);
    double high = c[i + 5] + h * c[i + 6] + h2 * (c[i + 7] + h * c[i + 8]);
    return c[i] + h * (low + h2 * h2 * high);
  }

  /** The derivatives of φ follow the recurrence of the Hermite polynomials. */
  private static double[] coefficients() {
    double[] table = new double[(2 * HALF + 1) * TERMS];
    for (int point = 0; point <= 2 * HALF; point++) {
      double z = (double) (point - HALF) / POINTS_PER_UNIT;
      int i = point * TERMS;
      table[i] = Gaussian.cdfByErfc(z);
      table[i + 1] = Math.exp(Gaussian.logDensity(z));
      for (int k = 2; k < TERMS; k++) {
        table[i + k] = -(z * table[i + k - 1] + table[i + k - 2] * (k - 2) / (k - 1)) / k;
      }
    }
    return table;
  }
}
