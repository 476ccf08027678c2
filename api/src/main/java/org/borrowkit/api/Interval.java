package org.borrowkit.api;

/**
 * A range of numbers.
 *
 * @param lower the lower end, possibly infinite
 * @param upper the upper end, possibly infinite
 * @param includesLower whether the lower end belongs to the range
 * @param includesUpper whether the upper end belongs to the range
 */
public record Interval(double lower, double upper, boolean includesLower, boolean includesUpper) {
  /** Every finite number. */
  public static final Interval ANY = open(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Every finite number above 0. */
  public static final Interval POSITIVE = open(0, Double.POSITIVE_INFINITY);

  /** From 0 to 1, both included. */
  public static final Interval UNIT = closed(0, 1);

  /** Between 0 and 1, neither included. */
  public static final Interval OPEN_UNIT = open(0, 1);

  /** Checks that the ends are in order. */
  public Interval {
    if (!(lower <= upper)) {
      throw new IllegalArgumentException("no interval runs from " + lower + " to " + upper);
    }
  }

  /** Returns the range with its finite ends. */
  public static Interval closed(double lower, double upper) {
    return new Interval(lower, upper, Double.isFinite(lower), Double.isFinite(upper));
  }

  /** Returns the range without its ends. */
  public static Interval open(double lower, double upper) {
    return new Interval(lower, upper, false, false);
  }

  /** Returns every finite number from {@code lower} up. */
  public static Interval atLeast(double lower) {
    return closed(lower, Double.POSITIVE_INFINITY);
  }

  /** Tells whether the value lies in the range. */
  public boolean contains(double value) {
    return (includesLower ? value >= lower : value > lower)
        && (includesUpper ? value <= upper : value < upper);
  }

  /** Returns the value, or the nearer end if it lies outside. */
  public double clamp(double value) {
    return Math.max(lower, Math.min(upper, value));
  }
}
