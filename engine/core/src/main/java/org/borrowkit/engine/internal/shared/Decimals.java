package org.borrowkit.engine.internal.shared;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people write them, the same in every locale. */
public final class Decimals {
  private Decimals() {}

  /** Returns text that reads back as exactly this finite number: 20, 0.3, 1.5e-12. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = shortest(value);
    if (text.indexOf('E') < 0) {
      return text;
    }
    double size = Math.abs(value);
    return size >= 1e-6 && size < 1e15
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text.replace(".0E", "E").replace('E', 'e');
  }

  /** {@link Double#toString} will not do: its results differ between Java releases. */
  private static String shortest(double value) {
    return NumberOutput.toString(value, /* useFastWriter= */ true);
  }

  /** Rounds a finite number to significant digits. */
  public static double round(double value, int digits) {
    return new BigDecimal(shortest(value)).round(new MathContext(digits)).doubleValue();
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
