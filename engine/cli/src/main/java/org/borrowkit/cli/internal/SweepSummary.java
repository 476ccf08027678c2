package org.borrowkit.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;
import org.borrowkit.engine.Results;

/** A sweep at a glance: how far each method's headline figures range over the designs. */
record SweepSummary(Results results, Console console) {
  void print() {
    Table designs = results.table("sweep");
    List<String> paths = designs.columns().stream().filter(Column::key).map(Column::name).toList();
    int failed = designs.rows().size() - designs.where("status", "ok").rows().size();
    console.print(
        designs.rows().size()
            + " designs over "
            + String.join(", ", paths)
            + (failed == 0 ? "." : "; " + failed + " with a failure."));
    console.print("");
    Map<String, List<Table.Row>> byMethod = new LinkedHashMap<>();
    results
        .findTable("summary")
        .map(Table::rows)
        .orElse(List.of())
        .forEach(
            row ->
                byMethod.computeIfAbsent(row.text("method"), name -> new ArrayList<>()).add(row));
    TextTable table =
        new TextTable(
            1, "Method", "Type I error,|no conflict", "Power,|no conflict", "Worst|type I error");
    byMethod.forEach(
        (method, rows) ->
            table.row(
                method,
                range(rows, "type1_no_conflict"),
                range(rows, "power_no_conflict"),
                range(rows, "max_type1")));
    table.print(console);
  }

  private static String range(List<Table.Row> rows, String column) {
    java.util.DoubleSummaryStatistics values =
        rows.stream()
            .mapToDouble(row -> row.number(column))
            .filter(Double::isFinite)
            .summaryStatistics();
    return values.getCount() == 0
        ? "-"
        : Figures.percent(values.getMin()) + " to " + Figures.percent(values.getMax());
  }
}
