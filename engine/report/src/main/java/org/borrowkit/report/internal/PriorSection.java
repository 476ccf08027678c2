package org.borrowkit.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.borrowkit.api.Table;

/** The external studies, and the priors that the methods make of them. */
final class PriorSection {
  private PriorSection() {}

  static void add(Report report, Trial trial) {
    if (!report.has("external") && !report.has("priors")) {
      return;
    }
    Section section = report.section("External data and priors");
    TableView.show(report, section, "priors", true);
    if (report.has("external")) {
      section.show(forest(report.take("external"), trial));
      section.warn(report.takeWarnings("external", null));
    }
    if (report.has("prior-density")) {
      Table table = report.take("prior-density");
      Figure figure =
          CurveSections.againstControl(
              report,
              trial,
              "prior-density",
              "Priors for the control arm",
              Axis.number("Density").from(0),
              table.rows(),
              "density");
      if (figure.series().size() < report.methods().size()) {
        figure.explain("Priors that are improper or adapt to the data have no line.");
      }
      section.show(Frame.around(figure.explain("Methods with the same prior share a line."), 0, 0));
    }
  }

  private static Figure forest(Table external, Trial trial) {
    List<String> names = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    for (Table.Row row : external.rows()) {
      points.add(
          new Point(
              row.number("estimate"),
              names.size(),
              row.number("lower"),
              row.number("upper"),
              "worth " + Words.number(row.number("n")) + " control patients"));
      names.add(row.text("study"));
    }
    return new Figure(
            "external", "External studies", Axis.number("Control value"), Axis.names("", names))
        .add(new Series(null, "External study", Series.Kind.INTERVALS, points))
        .markX(trial.noConflict(), trial.noConflictLabel())
        .explain("Each study's own estimate, with its 95% interval under the vague prior.");
  }
}
