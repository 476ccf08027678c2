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
import org.borrowkit.engine.internal.study.Location;
import org.borrowkit.engine.internal.study.Problems;
import org.borrowkit.engine.internal.study.StudyLayout;
import org.borrowkit.engine.internal.study.Suggestions;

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
    // With commas, numbered studies with decimal commas would look like R's row names.
    this.row =
        sheet.commaSeparated()
            ? sheet.rows().get(index)
            : withRowNames(sheet.rows().get(index), body());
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

  /** R's write.table gives the quoted row numbers no heading, so that all others are one short. */
  private static SheetRow withRowNames(SheetRow header, List<SheetRow> body) {
    boolean numbered =
        !body.isEmpty()
            && !header.cell(0).text().isEmpty()
            && IntStream.range(0, body.size())
                .allMatch(i -> body.get(i).cell(0).text().equals(Integer.toString(i + 1)));
    if (!numbered
        || body.stream().anyMatch(row -> row.cells().size() != header.cells().size() + 1)) {
      return header;
    }
    List<SheetRow.Cell> cells = new ArrayList<>(header.cells());
    cells.add(0, SheetRow.Cell.EMPTY);
    return new SheetRow(header.line(), cells);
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

  boolean hasRequiredColumns() {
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
      if (column.equals(StudyLayout.STUDY_LABEL)) {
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
          if (!row.cell(position).text().equals(column.name())) {
            taken.add("'" + row.cell(position).text() + "' as " + column.name());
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
