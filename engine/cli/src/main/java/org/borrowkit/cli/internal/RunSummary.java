package org.borrowkit.cli.internal;

import org.borrowkit.api.Table;
import org.borrowkit.engine.Results;
import org.borrowkit.engine.internal.shared.Decimals;

/** What a run prints: the design, the methods head to head, and what else the study asked for. */
record RunSummary(Results results, Console console) {
  /** A curve that varies by less has no place worth naming. */
  private static final double FLAT = 1e-8;

  void print() {
    if (!results.title().isEmpty()) {
      console.print(results.title());
    }
    if (results.findTable("sweep").isPresent()) {
      new SweepSummary(results, console).print();
      return;
    }
    printDesign(results.table("design").rows().get(0));
    console.print("");
    printHeadToHead(results.table("summary"));
    new DecisionSummary(results, console).print();
  }

  private void printDesign(Table.Row design) {
    console.print(
        Figures.number(design.number("n_control"))
            + " controls, "
            + Figures.number(design.number("n_treatment"))
            + " treated; "
            + design.text("outcome")
            + " outcome, "
            + design.text("better")
            + " is better; margin "
            + Figures.number(design.number("margin"))
            + "; one-sided alpha "
            + Decimals.percent(design.number("alpha"))
            + ".");
    String power =
        results.table("summary").rows().stream()
            .map(row -> row.number("power_effect"))
            .filter(effect -> !effect.isNaN())
            .findFirst()
            .map(effect -> " Power is at the effect " + Figures.number(effect) + ".")
            .orElse("");
    console.print(
        "True control values from "
            + Figures.number(design.number("control_from"))
            + " to "
            + Figures.number(design.number("control_to"))
            + "; no conflict at "
            + Figures.number(design.number("no_conflict_control"))
            + "."
            + power);
  }

  private void printHeadToHead(Table summary) {
    TextTable table =
        new TextTable(
            1,
            "Method",
            "Type I error,|no conflict",
            "Power,|no conflict",
            "Worst|type I error",
            "at|control",
            "Lowest|power");
    for (Table.Row row : summary.rows()) {
      if (!row.text("status").equals("ok")) {
        table.row(row.text("method"), "failed");
        continue;
      }
      boolean flat = row.number("max_type1") - row.number("min_type1") < FLAT;
      table.row(
          row.text("method"),
          Figures.percent(row.number("type1_no_conflict")),
          Figures.percent(row.number("power_no_conflict")),
          Figures.percent(row.number("max_type1")),
          flat ? "any" : Figures.number(row.number("max_type1_at")),
          Figures.percent(row.number("min_power")));
    }
    table.print(console);
  }
}
