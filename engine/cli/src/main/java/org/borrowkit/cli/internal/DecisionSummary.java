package org.borrowkit.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;
import org.borrowkit.engine.Results;
import org.borrowkit.engine.internal.shared.Decimals;

/**
 * The terminal's view of calibration, averages, assurance, estimation, sample size and analysis.
 */
record DecisionSummary(Results results, Console console) {
  private static final int MOST_ROWS = 60;

  void print() {
    section("calibration", "Calibration", 2, "method=Method", "setting=Setting", "value=Value");
    section(
        "average",
        "Averaged over the design priors",
        2,
        "method=Method",
        "design_prior=Design prior",
        "effect=Effect",
        "reject=Rejects");
    section(
        "assurance",
        "Assurance",
        2,
        "method=Method",
        "design_prior=Design prior",
        "assurance=Success",
        "correct_given_success=Effective,|given success",
        "false_success=False|success");
    results.findTable("estimation").ifPresent(this::estimation);
    section(
        "sample-size",
        "Sample size",
        1,
        "method=Method",
        "n_control=Controls",
        "n_treatment=Treated",
        "power=Power",
        "max_type1=Worst|type I error",
        "patients_saved=Patients|saved",
        "n_control_stable=Power holds|from controls");
    section(
        "analysis",
        "The observed trial",
        1,
        "method=Method",
        "reject=Rejects",
        "p_value=p-value",
        "prob_null=P(null)",
        "kappa=Level|applied",
        "estimate=Estimate",
        "lower=Lower|95%",
        "upper=Upper|95%");
    section(
        "analysis",
        "Conflict and tipping points",
        1,
        "method=Method",
        "conflict_p=Conflict|p-value",
        "borrowed=Borrowed",
        "tipping_treatment=Flips at|treatment",
        "tipping_weight=Flips at|weight");
  }

  /** Prints columns, each given as its name, "=" and its heading. */
  private void section(String name, String title, int nameColumns, String... columns) {
    Table table = results.findTable(name).orElse(null);
    if (table == null || table.rows().isEmpty()) {
      return;
    }
    Map<Column, String> headings = new LinkedHashMap<>();
    for (String wanted : columns) {
      String column = wanted.substring(0, wanted.indexOf('='));
      headings.put(
          table.columns().stream()
              .filter(candidate -> candidate.name().equals(column))
              .findFirst()
              .orElseThrow(),
          wanted.substring(column.length() + 1));
    }
    TextTable text = new TextTable(nameColumns, headings.values().toArray(String[]::new));
    table.rows().stream()
        .limit(MOST_ROWS)
        .forEach(
            row ->
                text.row(
                    headings.keySet().stream()
                        .map(column -> cell(name, row, column))
                        .toArray(String[]::new)));
    print(title, text);
    if (table.rows().size() > MOST_ROWS) {
      console.print("and " + (table.rows().size() - MOST_ROWS) + " more rows in " + name + ".csv");
    }
  }

  private static String cell(String table, Table.Row row, Column column) {
    if (table.equals("analysis") && column.name().equals("reject")) {
      return row.number("reject") == 1 ? "yes" : "no";
    }
    // A calibrated value gets copied into a protocol, so it must not be rounded.
    boolean whole = table.equals("calibration") && row.cell(column.name()) instanceof Double;
    return whole ? Decimals.exact(row.number(column.name())) : Figures.cell(row, column);
  }

  private void estimation(Table table) {
    TextTable text =
        new TextTable(
            1,
            "Method",
            "Largest|absolute bias",
            "Largest|RMSE",
            "Lowest|coverage",
            "Largest|mean width");
    for (String method : table.rows().stream().map(row -> row.text("method")).distinct().toList()) {
      Table own = table.where("method", method);
      text.row(
          method,
          Figures.number(largestBias(own)),
          Figures.number(values(own, "rmse").max().orElse(Double.NaN)),
          Figures.percent(values(own, "coverage").min().orElse(Double.NaN)),
          Figures.number(values(own, "width").max().orElse(Double.NaN)));
    }
    print("Estimation, over all control values and effects", text);
  }

  /** Rounding alone leaves an unbiased estimate with a bias near 1e-16, which is shown as 0. */
  private static double largestBias(Table table) {
    double bias = values(table, "bias").map(Math::abs).max().orElse(Double.NaN);
    return bias < 1e-9 * values(table, "rmse").max().orElse(0) ? 0 : bias;
  }

  private static DoubleStream values(Table table, String column) {
    return table.rows().stream().mapToDouble(row -> row.number(column)).filter(Double::isFinite);
  }

  private void print(String title, TextTable text) {
    console.print("");
    console.print(title);
    text.print(console);
  }
}
