package org.borrowkit.formats.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.borrowkit.api.Setting;
import org.borrowkit.engine.InvalidStudyException;
import org.borrowkit.engine.internal.shared.ExternalKeys;
import org.borrowkit.engine.internal.shared.Limits;
import org.borrowkit.engine.internal.shared.Location;
import org.borrowkit.engine.internal.shared.Node;
import org.borrowkit.engine.internal.shared.Problems;
import org.borrowkit.engine.internal.shared.Scalars;
import org.borrowkit.formats.internal.read.FileLimits;
import org.borrowkit.formats.internal.read.TextDecoder;

/** Reads a table of studies. Every row under the header becomes a study or a problem. */
public final class TableReader {
  private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", ".", "nan", "null");

  private final Header header;
  private final String file;
  private final Problems problems;
  private final Map<Setting<?>, Integer> positions;
  private final RowChecks checks;
  private final Map<Setting<?>, List<Integer>> gaps = new LinkedHashMap<>();

  private TableReader(Header header, Problems problems) {
    this.header = header;
    this.file = header.sheet().name();
    this.problems = problems;
    this.positions = header.positions(problems);
    this.checks = new RowChecks(header, positions, problems);
  }

  /**
   * Returns the rows that could be read, after adding a problem for each of the others. The caller
   * checks their values, so that all problems show at once.
   *
   * @throws InvalidStudyException if there is no table to read
   */
  public static List<Node.Mapping> read(
      String file, byte[] bytes, List<Setting<?>> columns, Problems problems) {
    ColumnNames names = new ColumnNames(columns);
    Header header = header(file, sheets(file, bytes, names, problems), names, problems);
    return new TableReader(header, problems).rows();
  }

  private static List<Sheet> sheets(
      String file, byte[] bytes, ColumnNames names, Problems problems) {
    if (TextDecoder.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw FileLimits.refusal(
          file, 0, "is an xls workbook, or has a password; save it as xlsx or CSV without one");
    }
    return TextDecoder.startsWith(bytes, 'P', 'K', 3, 4)
        ? Workbook.read(file, bytes)
        : List.of(DelimitedText.read(file, TextDecoder.decode(file, bytes, problems), names));
  }

  private static Header header(
      String file, List<Sheet> sheets, ColumnNames names, Problems problems) {
    List<Header> found =
        sheets.stream().flatMap(sheet -> Header.find(sheet, names).stream()).toList();
    List<Header> complete = found.stream().filter(Header::isComplete).toList();
    if (complete.size() > 1) {
      throw FileLimits.refusal(
          file,
          0,
          "has more than one sheet of studies: "
              + complete.stream().map(h -> h.sheet().name()).collect(Collectors.joining(", "))
              + "; keep one");
    }
    if (found.isEmpty()) {
      throw FileLimits.refusal(
          file,
          1,
          (sheets.stream().allMatch(sheet -> sheet.rows().isEmpty()) ? "is empty" : "has no header")
              + "; a row must name the columns, which can be "
              + names.columns().stream().map(Setting::name).collect(Collectors.joining(", ")));
    }
    Header header = complete.isEmpty() ? found.get(0) : complete.get(0);
    if (sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).count() > 1) {
      problems.warn("", "Took the studies from " + header.sheet().name() + ", and no other sheet.");
    }
    return header;
  }

  private List<Node.Mapping> rows() {
    List<SheetRow> body = header.body();
    if (body.isEmpty() || body.size() > Limits.EXTERNAL_STUDIES) {
      throw FileLimits.refusal(
          file,
          header.row().line(),
          "must have from 1 to the limit of %s studies under the header, not %s"
              .formatted(Limits.EXTERNAL_STUDIES, body.size()));
    }
    if (header.lacksRequiredColumns()) {
      throw problems.refusal();
    }
    for (SheetRow row : header.above()) {
      if (samples(row).filter(sample -> isNumber(sample.cell())).count() > 1) {
        problems.add(place(row), "", "looks like a study, but stands above the header");
      }
    }
    NumberNotation notation =
        new NumberNotation(
            body.stream().flatMap(this::samples).toList(), header.sheet().commaSeparated());
    List<Node.Mapping> rows = new ArrayList<>();
    Map<List<String>, Integer> seen = new HashMap<>();
    for (SheetRow row : body) {
      if (isStudy(row)) {
        rows.add(study(row, notation));
        Integer twin =
            seen.putIfAbsent(
                positions.values().stream().map(i -> row.cell(i).text()).toList(), row.line());
        if (twin != null && positions.containsKey(ExternalKeys.STUDY_LABEL)) {
          problems.warn(
              "", "%s: line %s repeats line %s; both count.".formatted(file, row.line(), twin));
        }
      }
    }
    gaps.forEach(this::warnOfGaps);
    checks.checkLastIsNoTotal(rows);
    return List.copyOf(rows);
  }

  private boolean isStudy(SheetRow row) {
    if (samples(row).noneMatch(sample -> isNumber(sample.cell()))) {
      problems.add(
          place(row),
          "",
          "has no numbers; remove notes and repeated headers from under the header");
      return false;
    }
    return checks.isAligned(row) && !checks.isSummary(row);
  }

  private Node.Mapping study(SheetRow row, NumberNotation notation) {
    Location place = place(row);
    List<Node.Entry> entries = new ArrayList<>();
    positions.forEach(
        (column, position) -> {
          SheetRow.Cell cell = row.cell(position);
          String text = cell.text();
          if (ColumnNames.isNumeric(column)) {
            // In a required column, what marks a missing value is kept for the message.
            if (MISSING.contains(text.toLowerCase(Locale.ROOT))
                && column.absence() != Setting.Absence.REQUIRED) {
              gaps.computeIfAbsent(column, unused -> new ArrayList<>()).add(row.line());
              return;
            }
            // A number in doubt is refused here, so any reading may stand in for it.
            text =
                notation
                    .plain(sample(row, column), why -> problems.add(place, column.name(), why))
                    .orElse(text.replaceAll("[.,]", ""));
          } else if (text.isEmpty()) {
            return;
          }
          entries.add(new Node.Entry(column.name(), place, new Node.Scalar(text, place)));
        });
    return new Node.Mapping(List.copyOf(entries), place);
  }

  private void warnOfGaps(Setting<?> column, List<Integer> lines) {
    if (!column.fallback().toString().isEmpty()) {
      problems.warn(
          "",
          "%s: %s has no value on line %s%s, where it is read as if there were no such column."
              .formatted(
                  file,
                  column.name(),
                  lines.get(0),
                  lines.size() > 1 ? " and " + (lines.size() - 1) + " more" : ""));
    }
  }

  private Stream<NumberNotation.Sample> samples(SheetRow row) {
    return positions.keySet().stream()
        .filter(ColumnNames::isNumeric)
        .map(column -> sample(row, column));
  }

  private NumberNotation.Sample sample(SheetRow row, Setting<?> column) {
    return new NumberNotation.Sample(
        row.cell(Objects.requireNonNull(positions.get(column))),
        column.kind() == Setting.Kind.INTEGER);
  }

  private static boolean isNumber(SheetRow.Cell cell) {
    return Scalars.parse(cell.text().replaceAll("[., '’]", "")).isPresent();
  }

  private Location place(SheetRow row) {
    return new Location(file, row.line());
  }
}
