package org.borrowkit.formats.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.borrowkit.api.Setting;

/** Recognises the names and numbers that R writes before each row. */
final class RowNames {
  private RowNames() {}

  /** Tells whether the rows begin with names that have no heading, as from write.table. */
  static boolean lackHeading(Sheet sheet, SheetRow header, List<SheetRow> rows, ColumnNames names) {
    if (sheet.form() == Sheet.Form.WORKBOOK
        || rows.isEmpty()
        || !areDistinct(rows)
        || !rows.stream().allMatch(row -> row.width() == header.width() + 1)) {
      return false;
    }
    Set<Integer> numeric = new HashSet<>(names.meanings(header.texts()).keySet());
    numeric.removeIf(
        i ->
            names
                .find(header.text(i))
                .filter(column -> !ColumnNames.isNumeric(column))
                .isPresent());
    // Text under a heading of numbers, which the shift cures, leaves no doubt.
    if (numeric.stream()
        .anyMatch(
            i -> rows.stream().allMatch(row -> isText(row.cell(i)) && !isText(row.cell(i + 1))))) {
      return true;
    }
    // With commas, a decimal comma would look the same; and so would a last column without a
    // heading.
    return !sheet.commaSeparated()
        && rows.stream().allMatch(row -> row.cells().size() > header.width())
        && (sheet.quoted() || countFromOne(rows));
  }

  /** Tells whether a first column X holds the row numbers that read.csv heads so, and no counts. */
  static boolean areHeadedX(Header header, ColumnNames names) {
    List<SheetRow> rows = header.sample();
    if (!header.heading(0).equals("X")
        || !areDistinct(rows)
        || !rows.stream().allMatch(row -> row.text(0).matches("[1-9]\\d{0,8}"))) {
      return false;
    }
    Optional<Setting<?>> meant = names.find("X");
    // After rows were dropped or sorted, only another column that could be the count tells.
    return countFromOne(rows)
        || IntStream.range(1, header.headings().size())
            .anyMatch(
                i ->
                    names
                        .find(header.heading(i))
                        .map(column -> meant.equals(Optional.of(column)))
                        .orElseGet(() -> rows.stream().allMatch(row -> row.cell(i).isNumber())));
  }

  private static boolean isText(SheetRow.Cell cell) {
    return !cell.isNumber() && !cell.isMissing();
  }

  private static boolean countFromOne(List<SheetRow> rows) {
    return IntStream.range(0, rows.size())
        .allMatch(i -> rows.get(i).text(0).equals(Integer.toString(i + 1)));
  }

  private static boolean areDistinct(List<SheetRow> rows) {
    return rows.stream().map(row -> row.text(0)).distinct().count() == rows.size();
  }
}
