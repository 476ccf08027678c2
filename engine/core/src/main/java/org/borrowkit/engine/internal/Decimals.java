package org.borrowkit.engine.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people write them, the same in every locale. */
public final class Decimals {
  private Decimals() {}

  /** Returns text that reads back as exactly this finite number: 20, 0.3, 1.5e-12. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal decimal = shortest(value);
    double size = Math.abs(value);
    if (size >= 1e-6 && size < 1e15) {
      return decimal.toPlainString();
    }
    int exponent = decimal.precision() - decimal.scale() - 1;
    return decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /**
   * Returns the first rounding to 15, 16 or 17 digits that reads back. {@link Double#toString}
   * alone will not do: its longer results differ between Java releases.
   */
  private static BigDecimal shortest(double value) {
    BigDecimal quick = BigDecimal.valueOf(value).stripTrailingZeros();
    if (quick.precision() <= 15 && Math.abs(value) >= Double.MIN_NORMAL) {
      return quick;
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 15; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (digits == 17 || rounded.doubleValue() == value) {
        return rounded.stripTrailingZeros();
      }
    }
  }

  /** Rounds a finite number to significant digits. */
  public static double round(double value, int digits) {
    return shortest(value).round(new MathContext(digits)).doubleValue();
  }

  /** Returns a finite number with four significant digits, for messages. */
  public static String brief(double value) {
    return exact(round(value, 4));
  }

  /** Returns a probability as a percentage with four significant digits, for messages. */
  public static String percent(double probability) {
    return brief(100 * probability) + "%";
  }
}
