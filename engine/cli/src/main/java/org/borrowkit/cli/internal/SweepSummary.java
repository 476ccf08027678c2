package org.borrowkit.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;
import org.borrowkit.engine.Results;
import org.borrowkit.engine.internal.shared.CurveTables.Summary;
import org.borrowkit.engine.internal.shared.Fields;
import org.borrowkit.engine.internal.shared.StudyTables.SweepStatus;

/** A sweep at a glance: how far each method's headline figures range over the designs. */
record SweepSummary(Results results, Console console) {
  void print() {
    Table designs = SweepStatus.TABLE.in(results);
    List<String> paths = designs.columns().stream().filter(Column::key).map(Column::name).toList();
    int failed =
        designs.rows().size() - designs.where(Fields.STATUS.name(), Fields.OK).rows().size();
    console.print(
        designs.rows().size()
            + " designs over "
            + String.join(", ", paths)
            + (failed == 0 ? "." : "; " + failed + " with a failure."));
    console.print("");
    Map<String, List<Table.Row>> byMethod = new LinkedHashMap<>();
    Summary.TABLE
        .findIn(results)
        .map(Table::rows)
        .orElse(List.of())
        .forEach(
            row ->
                byMethod
                    .computeIfAbsent(Fields.METHOD.text(row), name -> new ArrayList<>())
                    .add(row));
    TextTable table =
        new TextTable(
            1,
            Fields.METHOD.heading(),
            Summary.TYPE1_NO_CONFLICT.heading(),
            Summary.POWER_NO_CONFLICT.heading(),
            Fields.MAX_TYPE1.heading());
    byMethod.forEach(
        (method, rows) ->
            table.row(
                method,
                range(rows, Summary.TYPE1_NO_CONFLICT.name()),
                range(rows, Summary.POWER_NO_CONFLICT.name()),
                (rows.stream().anyMatch(Figures::isAtEdge) ? "*" : "")
                    + range(rows, Fields.MAX_TYPE1.name())));
    table.print(console);
    Summary.TABLE.findIn(results).ifPresent(summary -> Figures.explainEdge(summary, console));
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
