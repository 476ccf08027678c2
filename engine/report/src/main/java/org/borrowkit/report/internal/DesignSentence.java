package org.borrowkit.report.internal;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;
import org.borrowkit.engine.Results;

/** States the design in a sentence. */
final class DesignSentence {
  private DesignSentence() {}

  static String of(Results results) {
    Optional<Table> found = results.findTable("design");
    if (found.isEmpty() || found.get().rows().isEmpty()) {
      return "";
    }
    Table design = found.get();
    String external = "no external data";
    if (Rows.hasValues(design, "n_external")) {
      external = "external data worth " + values(design, "n_external") + " control patients";
      Optional<Table> studies = results.findTable("external");
      if (studies.isPresent() && !SweepSections.isSweep(results)) {
        external += " from " + Words.count(studies.get().rows().size(), "study", "studies");
      }
      external += " (pooled estimate " + values(design, "no_conflict_control") + ")";
    }
    return "A trial of "
        + values(design, "n_control")
        + " control and "
        + values(design, "n_treatment")
        + " treated patients with "
        + values(design, "outcome")
        + " outcomes ("
        + values(design, "better")
        + " is better) tests the "
        + values(design, "effect_scale")
        + " between the arms against a margin of "
        + values(design, "margin")
        + " at a one-sided α of "
        + values(design, "alpha")
        + ", with "
        + external
        + ".";
  }

  /** Returns a column's value, or, in a sweep that varies it, its range. */
  private static String values(Table design, String column) {
    TreeSet<Double> numbers = new TreeSet<>();
    Set<String> texts = new LinkedHashSet<>();
    for (Table.Row row : design.rows()) {
      if (row.cell(column) instanceof Double number) {
        numbers.add(number);
      } else {
        texts.add(row.text(column));
      }
    }
    if (numbers.isEmpty()) {
      return String.join(" or ", texts);
    }
    boolean level = Rows.column(design, column).type() == Column.Type.PROBABILITY;
    String least = level ? Words.level(numbers.first()) : Words.number(numbers.first());
    String most = level ? Words.level(numbers.last()) : Words.number(numbers.last());
    return least.equals(most) ? least : least + " to " + most;
  }
}
