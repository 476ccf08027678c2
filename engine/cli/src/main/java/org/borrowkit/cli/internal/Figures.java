package org.borrowkit.cli.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.shared.Decimals;

/** Numbers for the terminal. A value that does not apply is a dash. */
final class Figures {
  private Figures() {}

  static String number(double value) {
    if (Double.isNaN(value)) {
      return "-";
    }
    return Math.abs(value) >= 1000 && Math.abs(value) < 1e9
        ? Decimals.exact(Math.rint(value * 10) / 10)
        : Decimals.brief(value);
  }

  static String percent(double probability) {
    return percent(probability, 2);
  }

  /** Switches to an exponent where a small probability would round to nothing. */
  static String percent(double probability, int decimals) {
    if (Double.isNaN(probability)) {
      return "-";
    }
    double percent = 100 * probability;
    if (probability > 1e-9 && percent < Math.pow(10, -decimals)) {
      return Decimals.exact(Decimals.round(percent, 2)) + "%";
    }
    return BigDecimal.valueOf(percent).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        + "%";
  }

  static String cell(Table.Row row, Column column) {
    return switch (column.type()) {
      case TEXT -> row.text(column.name());
      case NUMBER -> number(row.number(column.name()));
      case PROBABILITY -> percent(row.number(column.name()));
    };
  }
}
