package org.borrowkit.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;
import org.borrowkit.api.event.Event;
import org.borrowkit.report.internal.TableView.Cell;

/** The opening table: each method's headline figures, with its warnings right below them. */
final class HeadToHead {
  private HeadToHead() {}

  static void add(Report report, Trial trial) {
    Table summary = report.take("summary");
    boolean power = Rows.hasValues(summary, "power_effect");
    List<Column> columns = new ArrayList<>();
    columns.add(Column.probability("type1_no_conflict", "Type I error at no conflict"));
    columns.add(Column.probability("max_type1", "Worst type I error"));
    columns.add(Column.number("max_type1_at", "at control value"));
    if (Rows.hasValues(summary, "alpha_up")) {
      columns.add(Column.probability("alpha_up", "Upper cap"));
    }
    if (power) {
      columns.add(Column.probability("power_no_conflict", "Power at no conflict"));
      columns.add(Column.probability("min_power", "Lowest power"));
      columns.add(Column.number("min_power_at", "at control value"));
    }
    List<Cell> header = new ArrayList<>(List.of(Cell.words("Method")));
    for (Column column : columns) {
      header.add(Cell.figure(column.label()));
    }
    List<TableView.Line> lines = new ArrayList<>();
    String effect = "";
    boolean anyFlat = false;
    for (Table.Row row : summary.rows()) {
      String method = row.text(Rows.METHOD);
      boolean flat =
          row.number("max_type1") - row.number("min_type1") <= Words.ACCURACY
              && trial.controlFrom() < trial.controlTo();
      boolean flatPower =
          flat
              && Math.abs(row.number("power_no_conflict") - row.number("min_power"))
                  <= Words.ACCURACY;
      anyFlat |= flat;
      List<Cell> cells = new ArrayList<>();
      for (Column column : columns) {
        boolean anywhere =
            (flat && column.name().equals("max_type1_at"))
                || (flatPower && column.name().equals("min_power_at") && isFlat(report, row));
        cells.add(Cell.figure(anywhere ? "any" : Words.cell(column, row)));
      }
      lines.add(new TableView.Line(List.of(report.method(method)), cells, notes(report, row)));
      if (row.cell("power_effect") != null) {
        effect = Words.number(row.number("power_effect"));
      }
    }
    String footnote =
        "No conflict: the true control value is "
            + Words.number(trial.noConflict())
            + (trial.hasExternal() ? ", the pooled external estimate" : "")
            + ". The worst type I error is taken over the whole range from "
            + Words.given(trial.controlFrom())
            + " to "
            + Words.given(trial.controlTo())
            + (anyFlat ? "; “any” marks a flat curve." : ".")
            + (power
                ? " Power is at an effect of "
                    + effect
                    + "; the lowest is that on the grid of control values."
                : "");
    Section section = report.section("Head to head");
    section.show(new TableView("", false, header, lines, footnote));
    TableView.show(report, section, "calibration", true);
  }

  private static boolean isFlat(Report report, Table.Row summary) {
    for (Table.Row row :
        Findings.curve(report, summary.text(Rows.METHOD), summary.number("power_effect"))) {
      if (row.number("reject") - summary.number("min_power") > Words.ACCURACY) {
        return false;
      }
    }
    return true;
  }

  private static List<String> notes(Report report, Table.Row row) {
    String method = row.text(Rows.METHOD);
    List<String> notes = new ArrayList<>();
    boolean failed = !row.text("status").equals("ok");
    if (failed) {
      notes.add("This method failed and has no results: " + row.text("failure"));
    }
    for (Event.MethodFailed failure : report.results().failures()) {
      if (!failed && failure.method().equals(method)) {
        notes.add("Part of this method's results is missing: " + failure.cause());
      }
    }
    for (String table : List.of("summary", "")) {
      for (Event.Warning warning : report.takeWarnings(table, method)) {
        notes.add(warning.message());
      }
    }
    return notes;
  }
}
