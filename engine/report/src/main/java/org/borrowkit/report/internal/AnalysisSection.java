package org.borrowkit.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.shared.CurveTables.ObservedBoundary;
import org.borrowkit.engine.internal.shared.DecisionTables.Analysis;
import org.borrowkit.engine.internal.shared.Fields;
import org.borrowkit.engine.internal.shared.Vocabulary;

/** The finished trial: each method's decision, and how near it was to the other one. */
final class AnalysisSection {
  private static final String TREATMENT = Analysis.TREATMENT_OBSERVED.name();

  private static final String TIPPING = Analysis.TIPPING_TREATMENT.name();

  private AnalysisSection() {}

  static void add(Report report, Trial trial) {
    if (!report.has(Analysis.TABLE)) {
      return;
    }
    Table table = report.take(Analysis.TABLE);
    Section section = report.section("The observed trial");
    double control = table.rows().get(0).number(BoundarySection.OBSERVED);
    double treatment = table.rows().get(0).number(TREATMENT);
    section.say(
        (Double.isNaN(control)
                ? "The result was "
                : "The control arm's result was "
                    + Words.number(control)
                    + " and the treatment arm's ")
            + Words.number(treatment)
            + "."
            + (Analysis.DECISION.hasValuesIn(table)
                ? LookSections.decisions(table)
                : successes(table)));
    tables(report, table, section);
    section.show(onBoundary(report, trial, table, new Point(control, treatment)));
    section.show(
        Figure.byMethod(
                report,
                "tipping",
                "Tipping points",
                Axis.number(trial.words().say(Vocabulary.Term.TREATMENT_RESULT)),
                table.rows(),
                TIPPING,
                TIPPING,
                TIPPING)
            .markX(treatment, "observed")
            .explain(
                Double.isNaN(control)
                    ? "The least extreme result with which each method succeeds."
                    : "The treatment result on each method's boundary, given the observed control arm."));
    section.show(
        Figure.byMethod(
                report,
                "estimate",
                "Estimated effect",
                Axis.number("Effect"),
                table.rows(),
                Analysis.ESTIMATE.name(),
                Analysis.LOWER.name(),
                Analysis.UPPER.name())
            .markX(trial.margin(), "margin")
            .explain("With central 95% intervals."));
  }

  private static String successes(Table table) {
    List<String> rejecting = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      (Analysis.REJECT.number(row) == 1 ? rejecting : others)
          .add(Words.name(Fields.METHOD.text(row)));
    }
    return (rejecting.isEmpty() ? "" : " The trial succeeds under " + Words.list(rejecting) + ".")
        + (others.isEmpty() ? "" : " It does not succeed under " + Words.list(others) + ".");
  }

  /** Splits the table in two, since all its columns do not fit across a page. */
  private static void tables(Report report, Table table, Section section) {
    List<Column> verdict =
        List.of(Analysis.LOOK.column(), Analysis.DECISION.column(), Analysis.PREDICTIVE.column());
    if (Analysis.DECISION.hasValuesIn(table)) {
      section.show(
          TableView.of(
              report,
              Rows.select(table, column -> column.key() || verdict.contains(column)),
              "",
              false));
    }
    List<Column> results = new ArrayList<>();
    for (Column column : table.columns()) {
      if (!column.key()
          && !verdict.contains(column)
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
    section.warn(report.takeWarnings(Analysis.TABLE));
  }

  private static Figure onBoundary(Report report, Trial trial, Table analysis, Point observed) {
    Figure figure =
        new Figure(
                "observed",
                "The observed trial on the boundaries",
                Axis.number("Control result"),
                Axis.number("Treatment result"))
            .widen();
    if (report.has(ObservedBoundary.TABLE)) {
      Table boundaries = report.take(ObservedBoundary.TABLE);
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
              report.method(Fields.METHOD.text(row)),
              Series.Kind.SYMBOLS,
              List.of(new Point(observed.x(), row.number(TIPPING), "tipping point"))));
    }
    return figure
        .add(new Series(null, "Observed trial", Series.Kind.NAMED, List.of(observed)))
        .explain("The large symbols in line with the star are the tipping points.");
  }
}
