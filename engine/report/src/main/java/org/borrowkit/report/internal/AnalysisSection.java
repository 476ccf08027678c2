package org.borrowkit.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;
import org.jspecify.annotations.Nullable;

/** The finished trial: each method's decision, and how near it was to the other one. */
final class AnalysisSection {
  private static final String TREATMENT = "treatment_observed";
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
      List<Column> columns = new ArrayList<>(part);
      columns.add(0, Rows.column(table, Rows.METHOD));
      Table.Builder builder = Table.builder(table.name(), table.title(), columns);
      for (Table.Row row : table.rows()) {
        @Nullable Object[] cells = new Object[columns.size()];
        for (int i = 0; i < cells.length; i++) {
          cells[i] = row.cell(columns.get(i).name());
        }
        builder.row(cells);
      }
      section.show(TableView.of(report, builder.build(), "", false));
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
    if (report.has("thresholds") && isAsPlanned(report, trial, analysis)) {
      Table thresholds = report.take("thresholds");
      for (Map.Entry<Object, List<Table.Row>> entry :
          Rows.by(thresholds.rows(), Rows.METHOD).entrySet()) {
        List<Point> line =
            Point.of(entry.getValue(), BoundarySection.OBSERVED, BoundarySection.CRITICAL);
        figure.line(
            report.method(entry.getKey().toString()),
            trial.counts() ? Series.Kind.STEPS : Series.Kind.LINE,
            near(line, observed.x()));
      }
      figure.explain(BoundarySection.side(trial, thresholds));
    } else {
      figure.explain(
          "The arms differ in size from the planned ones, so the planned boundaries do not apply and are not drawn.");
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
        .explain("The methods' symbols mark their tipping points.");
  }

  /** Returns the third of a line around a value: in the whole, all boundaries look alike. */
  private static List<Point> near(List<Point> line, double x) {
    int centre = 0;
    while (centre < line.size() - 1 && line.get(centre).x() < x) {
      centre++;
    }
    int reach = Math.max(5, line.size() / 6);
    return line.subList(Math.max(0, centre - reach), Math.min(line.size(), centre + reach + 1));
  }

  private static boolean isAsPlanned(Report report, Trial trial, Table analysis) {
    if (report.results().resolvedStudy().get("observed") instanceof Map<?, ?> arms
        && (differs(arms.get("control"), trial.controlPatients())
            || differs(arms.get("treatment"), trial.treatmentPatients()))) {
      return false;
    }
    // Counts may also differ in their exposure, which shows as a tipping point off the boundary.
    for (Table.Row row : trial.counts() ? analysis.rows() : List.<Table.Row>of()) {
      Table planned =
          report
              .take("thresholds")
              .where(Rows.METHOD, row.text(Rows.METHOD))
              .where(BoundarySection.OBSERVED, row.number(BoundarySection.OBSERVED));
      if (!planned.rows().isEmpty()
          && !Objects.equals(
              planned.rows().get(0).cell(BoundarySection.CRITICAL), row.cell(TIPPING))) {
        return false;
      }
    }
    return true;
  }

  private static boolean differs(@Nullable Object arm, double planned) {
    return arm instanceof Map<?, ?> values
        && values.get("n") instanceof Number n
        && n.doubleValue() != planned;
  }
}
