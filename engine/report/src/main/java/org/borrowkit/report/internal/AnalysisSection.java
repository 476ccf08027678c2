package org.borrowkit.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;

/** The finished trial: each method's decision, and how near it was to the other one. */
final class AnalysisSection {
  private static final String TREATMENT = "treatment_observed";
  private static final String BOUNDARY = "observed-boundary";
  private static final String TIPPING = "tipping_treatment";

  private AnalysisSection() {}

  static void add(Report report, Trial trial) {
    if (!report.has("analysis")) {
      return;
    }
    Table table = report.take("analysis");
    Section section = report.section("The observed trial");
    List<String> rejecting = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      (row.number("reject") == 1 ? rejecting : others).add(Words.name(row.text(Rows.METHOD)));
    }
    double control = table.rows().get(0).number(BoundarySection.OBSERVED);
    double treatment = table.rows().get(0).number(TREATMENT);
    section.say(
        "The control arm's result was "
            + Words.number(control)
            + " and the treatment arm's "
            + Words.number(treatment)
            + "."
            + (rejecting.isEmpty()
                ? ""
                : " The trial succeeds under " + Words.list(rejecting) + ".")
            + (others.isEmpty() ? "" : " It does not succeed under " + Words.list(others) + "."));
    tables(report, table, section);
    section.show(onBoundary(report, trial, table, new Point(control, treatment)));
    section.show(
        Figure.byMethod(
                report,
                "tipping",
                "Tipping points",
                Axis.number("Treatment result"),
                table.rows(),
                TIPPING,
                TIPPING,
                TIPPING)
            .markX(treatment, "observed")
            .explain(
                "The treatment result on each method's boundary, given the observed control arm."));
    section.show(
        Figure.byMethod(
                report,
                "estimate",
                "Estimated effect",
                Axis.number("Effect"),
                table.rows(),
                "estimate",
                "lower",
                "upper")
            .markX(trial.margin(), "margin")
            .explain("With central 95% intervals."));
  }

  /** Splits the table in two, since all its columns do not fit across a page. */
  private static void tables(Report report, Table table, Section section) {
    List<Column> results = new ArrayList<>();
    for (Column column : table.columns()) {
      if (!column.key()
          && !column.name().endsWith("_observed")
          && Rows.hasValues(table, column.name())) {
        results.add(column);
      }
    }
    int half = (results.size() + 1) / 2;
    for (List<Column> part :
        List.of(results.subList(0, half), results.subList(half, results.size()))) {
      section.show(
          TableView.of(
              report,
              Rows.select(table, column -> column.key() || part.contains(column)),
              "",
              false));
    }
    section.warn(report.takeWarnings("analysis", null));
  }

  private static Figure onBoundary(Report report, Trial trial, Table analysis, Point observed) {
    Figure figure =
        new Figure(
                "observed",
                "The observed trial on the boundaries",
                Axis.number("Control result"),
                Axis.number("Treatment result"))
            .widen();
    if (report.has(BOUNDARY)) {
      Table boundaries = report.take(BOUNDARY);
      figure
          .lines(
              report,
              boundaries.rows(),
              BoundarySection.OBSERVED,
              BoundarySection.CRITICAL,
              trial.counts() ? Series.Kind.STEPS : Series.Kind.LINE)
          .explain(BoundarySection.side(trial, boundaries))
          .explain("The lines are for the arms' observed sizes.");
    }
    for (Table.Row row : analysis.rows()) {
      figure.add(
          Series.of(
              report.method(row.text(Rows.METHOD)),
              Series.Kind.SYMBOLS,
              List.of(new Point(observed.x(), row.number(TIPPING), "tipping point"))));
    }
    return figure
        .add(new Series(null, "Observed trial", Series.Kind.NAMED, List.of(observed)))
        .explain("The large symbols in line with the star are the tipping points.");
  }
}
