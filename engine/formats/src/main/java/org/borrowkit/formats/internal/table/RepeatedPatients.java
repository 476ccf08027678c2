package org.borrowkit.formats.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.borrowkit.engine.internal.shared.Problems;
import org.jspecify.annotations.Nullable;

/** Finds a patient with several rows, as in a table with one for each visit or parameter. */
final class RepeatedPatients {
  private final Header header;
  private final List<Integer> labels;
  private final Problems problems;
  private final boolean certain;
  private final int position;
  private final Map<String, Integer> lines = new HashMap<>();
  private @Nullable SheetRow repeat;
  private int firstLine;

  RepeatedPatients(Header header, List<Integer> labels, Problems problems) {
    this.header = header;
    this.labels = labels;
    this.problems = problems;
    Optional<Integer> identifier = PatientSigns.identifier(header);
    this.certain = identifier.isPresent();
    this.position =
        identifier.orElse(
            header.headings().stream().map(ColumnNames::simplified).toList().indexOf("id"));
  }

  void see(SheetRow row) {
    if (position >= 0
        && repeat == null
        && !labels.contains(position)
        && !row.cell(position).isMissing()) {
      Integer earlier =
          lines.putIfAbsent(
              (labels.isEmpty() ? "" : row.text(labels.get(0))) + "\n" + row.text(position),
              row.line());
      if (earlier != null) {
        repeat = row;
        firstLine = earlier;
      }
    }
  }

  void check() {
    lines.clear();
    SheetRow second = repeat;
    if (second == null) {
      return;
    }
    List<String> differing = new ArrayList<>();
    header
        .sheet()
        .rows()
        .scan(
            row -> {
              if (row.line() == firstLine) {
                differing.addAll(RepeatedLabels.differences(header, row, second, List.of()));
              }
              return row.line() < firstLine;
            });
    String message =
        "has the same '%s' as line %s, so that a patient counts twice; %s"
            .formatted(
                header.heading(position),
                firstLine,
                differing.isEmpty()
                    ? "keep one row, and give it a weight if need be"
                    : "the rows differ in "
                        + Words.quoted(differing)
                        + ". Keep one row per patient with 'where'");
    if (certain) {
      problems.add(header.place(second), "", message);
    } else {
      problems.warn("", header.sheet().name() + ": line " + second.line() + " " + message + ".");
    }
  }
}
