package org.borrowkit.cli.internal;

import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.shared.Decimals;
import org.borrowkit.engine.internal.shared.Field;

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

  static String percent(double probability, int decimals) {
    return Double.isNaN(probability) ? "-" : Decimals.percent(probability, decimals);
  }

  static String cell(Table.Row row, Field field) {
    if (field.cell(row) instanceof Double value && field.format() != Field.Format.ROUNDED) {
      return field.format() == Field.Format.UNROUNDED
          ? Decimals.exact(value)
          : value == 0 ? "no" : "yes";
    }
    return switch (field.column().type()) {
      case TEXT -> field.text(row);
      case NUMBER -> number(field.number(row));
      case PROBABILITY -> percent(field.number(row));
    };
  }
}
