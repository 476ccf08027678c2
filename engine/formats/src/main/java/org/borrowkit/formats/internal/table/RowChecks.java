package org.borrowkit.formats.internal.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.borrowkit.api.Setting;
import org.borrowkit.engine.internal.shared.ExternalKeys;
import org.borrowkit.engine.internal.shared.Location;
import org.borrowkit.engine.internal.shared.Node;
import org.borrowkit.engine.internal.shared.Problems;
import org.borrowkit.engine.internal.shared.Scalars;
import org.borrowkit.engine.internal.shared.SummaryLabels;

/** Finds rows that would read as a study without being one: shifted rows, and totals. */
final class RowChecks {
  private final Header header;
  private final String file;
  private final Map<Setting<?>, Integer> positions;
  private final Problems problems;

  RowChecks(Header header, Map<Setting<?>, Integer> positions, Problems problems) {
    this.header = header;
    this.file = header.sheet().name();
    this.positions = positions;
    this.problems = problems;
  }

  /** Tells whether a row's cells stand under their headings; if not, after adding a problem. */
  boolean isAligned(SheetRow row) {
    if (header.sheet().form() == Sheet.Form.WORKBOOK) {
      return true;
    }
    int headed = header.row().cells().size();
    // A split cell pushes a number into a last column that may be empty, and so goes unseen there.
    boolean pushed =
        row.width() > header.row().width()
            && Scalars.parse(row.cell(headed - 1).text()).isPresent()
            && !isNeeded(headed - 1);
    boolean uniform = header.body().stream().allMatch(other -> other.width() == row.width());
    if (row.cells().size() > headed || (pushed && !uniform)) {
      problems.add(
          place(row),
          "",
          "has more cells than the header's "
              + headed
              + "; give every column a heading, and put quotes round a number or name that holds"
              + (header.sheet().commaSeparated() ? " a comma" : " the separator"));
      return false;
    }
    if (pushed) {
      problems.warn(
          "", file + ": the rows have more cells than the header. Check that none was split.");
    } else if (row.width() < headed) {
      problems.warn(
          "", file + ": a row has fewer cells than the header. Its last were taken to be empty.");
    }
    return true;
  }

  /** Tells whether a row is named like a total; if so, after adding a problem. */
  boolean isSummary(SheetRow row) {
    Integer label = positions.get(ExternalKeys.STUDY_LABEL);
    for (int i = 0; i < row.cells().size(); i++) {
      String text = row.cell(i).text();
      boolean isLabel = label != null && label == i;
      // In another column, such a word may describe a study that has a name of its own.
      boolean mayName = isLabel || label == null || row.cell(label).text().isEmpty();
      if (mayName
          && header.body().size() > 1
          && SummaryLabels.matches(text)
          && (isLabel || !isInEveryRow(i, text))) {
        problems.add(place(row), "", SummaryLabels.refusal(text));
        return true;
      }
    }
    return false;
  }

  /** A last row whose counts are the sums of the others may be a total under any name. */
  void checkLastIsNoTotal(List<Node.Mapping> rows) {
    List<String> counts =
        positions.keySet().stream()
            .filter(column -> column.kind() == Setting.Kind.INTEGER)
            .map(Setting::name)
            .toList();
    if (rows.size() < 3 || counts.isEmpty()) {
      return;
    }
    Node.Mapping last = rows.get(rows.size() - 1);
    for (String column : counts) {
      double sum = rows.stream().mapToDouble(row -> value(row, column)).sum();
      if (!(sum > 0) || sum != 2 * value(last, column)) {
        return;
      }
    }
    String sums = "it has the sum of the rows above in " + String.join(" and ", counts);
    if (label(last).isEmpty() && !label(rows.get(0)).isEmpty()) {
      problems.add(
          last.location(), "", "looks like a total, as " + sums + "; remove it, or name the study");
    } else {
      problems.warn(
          "",
          "%s: line %s was read as a study, but %s. Remove it if it is a total."
              .formatted(file, last.location().line(), sums));
    }
  }

  private boolean isInEveryRow(int column, String text) {
    return header.body().stream().allMatch(row -> row.cell(column).text().equals(text));
  }

  private boolean isNeeded(int position) {
    return positions.entrySet().stream()
        .anyMatch(
            column ->
                column.getValue() == position
                    && column.getKey().absence() == Setting.Absence.REQUIRED);
  }

  private static String label(Node.Mapping row) {
    return Node.toPlain(row).getOrDefault(ExternalKeys.STUDY_LABEL.name(), "").toString();
  }

  private static double value(Node.Mapping row, String column) {
    return Scalars.parse(String.valueOf(Node.toPlain(row).get(column)))
        .map(BigDecimal::doubleValue)
        .orElse(Double.NaN);
  }

  private Location place(SheetRow row) {
    return new Location(file, row.line());
  }
}
