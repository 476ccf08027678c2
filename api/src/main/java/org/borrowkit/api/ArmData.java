package org.borrowkit.api;

/**
 * All that one arm, or one external study, says about its true value.
 *
 * @param result a count of events, or an estimate of θ such as the mean
 * @param size how much was observed: patients, or exposure for rates. It need not be whole: a
 *     normal study with its own standard error counts as the patients who would give that error
 */
public record ArmData(double result, double size) {
  /** Checks that both are finite and the size is positive. */
  public ArmData {
    if (!Double.isFinite(result) || !Double.isFinite(size) || size <= 0) {
      throw new IllegalArgumentException("no arm has result " + result + " and size " + size);
    }
  }
}
