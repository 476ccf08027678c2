package org.borrowkit.formats.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.borrowkit.api.Setting;
import org.borrowkit.engine.internal.shared.ExternalKeys;
import org.borrowkit.engine.internal.shared.Location;
import org.borrowkit.engine.internal.shared.Problems;
import org.borrowkit.engine.internal.shared.Scalars;
import org.borrowkit.engine.internal.shared.Suggestions;

/** The row of headings, and which column each stands for. */
final class Header {
  static final int SEARCHED_ROWS = 100;

  private final Sheet sheet;
  private final int index;
  private final SheetRow row;
  private final ColumnNames names;

  private Header(Sheet sheet, int index, ColumnNames names) {
    this.sheet = sheet;
    this.index = index;
    this.names = names;
    this.row = withRowNames(sheet.rows().get(index));
  }

  /** Finds the first row that names the most columns, if any names one. */
  static Optional<Header> find(Sheet sheet, ColumnNames names) {
    int best = -1;
    int most = 0;
    for (int i = 0; i < Math.min(SEARCHED_ROWS, sheet.rows().size()); i++) {
      int count = names.countIn(headings(sheet.rows().get(i)));
      if (count > most) {
        best = i;
        most = count;
      }
    }
    return best < 0 ? Optional.empty() : Optional.of(new Header(sheet, best, names));
  }

  /** Returns the header with an empty heading over R's row numbers, if the rows have them. */
  private SheetRow withRowNames(SheetRow header) {
    List<SheetRow> body = body();
    if (body.isEmpty()
        || !IntStream.range(0, body.size())
            .allMatch(i -> body.get(i).cell(0).text().equals(Integer.toString(i + 1)))) {
      return header;
    }
    List<SheetRow.Cell> cells = new ArrayList<>(header.cells());
    // write.table gives them no heading. With commas, a decimal comma would look the same.
    if (sheet.form() == Sheet.Form.OTHER_SEPARATOR
        && body.stream().allMatch(row -> row.cells().size() > header.width())) {
      cells.add(0, SheetRow.Cell.EMPTY);
      return new SheetRow(header.line(), cells, header.width() + 1);
    }
    // read.csv heads them X, which is also a usual name for a count.
    if (cells.get(0).text().equals("X")) {
      cells.set(0, SheetRow.Cell.EMPTY);
    }
    return new SheetRow(header.line(), cells, header.width());
  }

  Sheet sheet() {
    return sheet;
  }

  SheetRow row() {
    return row;
  }

  List<SheetRow> above() {
    return sheet.rows().subList(0, index);
  }

  List<SheetRow> body() {
    return sheet.rows().subList(index + 1, sheet.rows().size());
  }

  boolean lacksRequiredColumns() {
    return !missing().isEmpty();
  }

  boolean isComplete() {
    return names.countIn(headings(row)) > 1 && missing().isEmpty();
  }

  /** Returns the position of each declared column that is there, or adds the problems. */
  Map<Setting<?>, Integer> positions(Problems problems) {
    Location place = new Location(sheet.name(), row.line());
    Map<Setting<?>, Integer> positions = new LinkedHashMap<>();
    List<String> headings = headings(row);
    for (int i = 0; i < headings.size(); i++) {
      Setting<?> column = names.find(headings.get(i)).orElse(null);
      Integer earlier = column == null ? null : positions.putIfAbsent(column, i);
      if (column == null || earlier == null) {
        continue;
      }
      if (column.equals(ExternalKeys.STUDY_LABEL)) {
        // No number depends on the label, so a choice does no harm.
        if (headings.get(i).equalsIgnoreCase(column.name())) {
          positions.put(column, i);
        }
      } else {
        problems.add(
            place,
            column.name(),
            "both '%s' (column %s) and '%s' (column %s) could be this column; rename or remove one"
                .formatted(headings.get(earlier), earlier + 1, headings.get(i), i + 1));
      }
    }
    for (Setting<?> column : missing()) {
      problems.add(place, column.name(), absence(column));
    }
    if (headings.get(0).isEmpty()
        && body().stream()
            .allMatch(study -> study.cell(0).text().chars().anyMatch(Character::isLetter))) {
      positions.putIfAbsent(ExternalKeys.STUDY_LABEL, 0);
    }
    describe(positions, problems);
    return positions;
  }

  private List<Setting<?>> missing() {
    Set<String> present = new HashSet<>();
    for (String heading : headings(row)) {
      names.find(heading).ifPresent(column -> present.add(column.name()));
      names.find(heading).flatMap(Setting::replaces).ifPresent(present::add);
    }
    return names.columns().stream()
        .filter(column -> column.absence() == Setting.Absence.REQUIRED)
        .filter(column -> !present.contains(column.name()))
        .toList();
  }

  private String absence(Setting<?> column) {
    List<String> unknown = unknownHeadings();
    return "there is no such column"
        + Suggestions.nearest(
                column.name(), unknown.stream().filter(h -> h.length() < 100).toList())
            .map(near -> "; is '" + near + "' meant to be it?")
            .orElse(".")
        + " "
        + column.help()
        + (column.aliases().isEmpty()
            ? ""
            : " It may also be headed " + String.join(", ", column.aliases()) + ".");
  }

  private List<String> unknownHeadings() {
    return headings(row).stream()
        .filter(heading -> !heading.isEmpty() && names.find(heading).isEmpty())
        .toList();
  }

  private void describe(Map<Setting<?>, Integer> positions, Problems problems) {
    List<String> taken = new ArrayList<>();
    positions.forEach(
        (column, position) -> {
          String heading = row.cell(position).text();
          if (!heading.equals(column.name())) {
            taken.add(
                (heading.isEmpty() ? "of row names" : "'" + heading + "'")
                    + " as "
                    + column.name());
          }
        });
    if (!taken.isEmpty()) {
      problems.warn("", sheet.name() + ": took the column " + String.join(", ", taken) + ".");
    }
    // An optional column with an unknown heading would otherwise change the result unnoticed.
    List<String> absent =
        names.columns().stream()
            .filter(column -> ColumnNames.isNumeric(column) && !positions.containsKey(column))
            .map(Setting::name)
            .toList();
    List<String> unknown = unknownHeadings();
    if (unknown.stream().filter(heading -> Scalars.parse(heading).isPresent()).count() > 1) {
      problems.warn(
          "", sheet.name() + ": the header has numbers in it. Check that no row has run into it.");
    }
    if (!absent.isEmpty() && !unknown.isEmpty()) {
      problems.warn(
          "",
          "%s: did not use the column '%s', and found none for %s."
              .formatted(
                  sheet.name(),
                  String.join("', '", unknown.subList(0, Math.min(20, unknown.size()))),
                  String.join(" or ", absent)));
    }
  }

  private static List<String> headings(SheetRow row) {
    return row.cells().stream().map(SheetRow.Cell::text).toList();
  }
}
