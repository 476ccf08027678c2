package org.borrowkit.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.shared.CurveTables.Summary;
import org.borrowkit.engine.internal.shared.Fields;
import org.borrowkit.engine.internal.shared.Limits;
import org.borrowkit.engine.internal.shared.StudyTables.TrialDesign;
import org.borrowkit.report.internal.TableView.Cell;

/** The designs that no other design of the same method beats on type I error and power at once. */
final class SweepFrontier {
  private static final String ERROR = Fields.MAX_TYPE1.name();
  private static final String POWER = Summary.POWER_NO_CONFLICT.name();
  private static final int MAX_FRONTIER = 100;
  private static final int MAX_LISTED = 12;
  private static final int MAX_CLOUD = 1500;

  private SweepFrontier() {}

  static void add(Report report, Table summary, List<Column> swept) {
    if (!Rows.hasValues(summary, POWER)) {
      return;
    }
    double alpha =
        report.has(TrialDesign.TABLE)
            ? report.take(TrialDesign.TABLE).rows().get(0).number(TrialDesign.ALPHA.name())
            : 0.025;
    String error = report.words().reword(Fields.MAX_TYPE1.briefColumn()).label();
    String errorInText = Character.toLowerCase(error.charAt(0)) + error.substring(1);
    String power = report.words().reword(Summary.POWER_NO_CONFLICT.column()).label();
    Figure figure =
        new Figure(
                "frontier",
                "Power against " + errorInText,
                Axis.percent(error + " (log scale)").doublingFrom(alpha),
                Axis.percent(power))
            .explain(
                "Each method's frontier is a line through its symbols; its other designs are faint. Hovering names a design.")
            .widen();
    if (report.has(TrialDesign.TABLE)
        && Rows.by(report.take(TrialDesign.TABLE).rows(), TrialDesign.ALPHA.name()).size() == 1) {
      figure.markX(alpha, "α " + Words.level(alpha));
    }
    List<Cell> header = new ArrayList<>(List.of(Cell.words("Method")));
    for (Column path : swept) {
      header.add(Cell.figure(path.label()));
    }
    header.addAll(List.of(Cell.figure(error), Cell.figure(power)));
    List<TableView.Line> lines = new ArrayList<>();
    boolean abridged = false;
    Map<Object, List<Table.Row>> byMethod = Rows.by(summary.rows(), Rows.METHOD);
    for (Map.Entry<Object, List<Table.Row>> entry : byMethod.entrySet()) {
      MethodStyle method = report.method(entry.getKey().toString());
      List<Table.Row> designs = ordered(entry.getValue());
      List<Table.Row> frontier = frontier(designs);
      int cloudLimit = Math.max(50, MAX_CLOUD / byMethod.size());
      if (designs.size() > cloudLimit || frontier.size() > MAX_FRONTIER) {
        figure.explain(
            "There are too many designs to draw, so an evenly spaced selection is shown.");
      }
      figure.add(Series.of(method, Series.Kind.CLOUD, points(spaced(designs, cloudLimit), swept)));
      figure.add(
          Series.of(method, Series.Kind.FRONTIER, points(spaced(frontier, MAX_FRONTIER), swept)));
      abridged |= frontier.size() > MAX_LISTED;
      for (Table.Row row : spaced(frontier, MAX_LISTED)) {
        List<Cell> cells = new ArrayList<>();
        for (Column path : swept) {
          cells.add(Cell.figure(Words.cell(path, row)));
        }
        cells.add(Cell.figure(Words.percent(row.number(ERROR))));
        cells.add(Cell.figure(Words.percent(row.number(POWER))));
        lines.add(new TableView.Line(List.of(method), cells, List.of()));
      }
    }
    Section section = report.section(Topic.FRONTIER);
    section.say(
        "A design is on its method's frontier if no other has more power without a greater "
            + errorInText
            + ", or the same power with a smaller one. The frontier takes no account of cost: where sample sizes are swept, it favours the largest. Of designs that tie, one is shown.");
    section.show(figure);
    section.show(
        new TableView(
            "Designs on the frontier",
            lines.size() > MAX_LISTED,
            header,
            lines,
            abridged
                ? "At most " + MAX_LISTED + " per method, evenly spaced along its frontier."
                : ""));
  }

  /** Returns the designs that have both measures, by increasing worst type I error. */
  static List<Table.Row> ordered(List<Table.Row> rows) {
    List<Table.Row> designs = new ArrayList<>();
    for (Table.Row row : rows) {
      if (row.cell(ERROR) != null && row.cell(POWER) != null) {
        designs.add(row);
      }
    }
    designs.sort(Comparator.comparingDouble(row -> row.number(ERROR)));
    return designs;
  }

  /** Type I errors that differ by less than the accuracy, as calibrated ones do, count as equal. */
  static List<Table.Row> frontier(List<Table.Row> ordered) {
    List<Table.Row> frontier = new ArrayList<>();
    for (Table.Row row : ordered) {
      Table.Row last = frontier.isEmpty() ? null : frontier.get(frontier.size() - 1);
      if (last == null || row.number(POWER) > last.number(POWER) + Limits.ACCURACY) {
        if (last != null && row.number(ERROR) <= last.number(ERROR) + Limits.ACCURACY) {
          frontier.remove(frontier.size() - 1);
        }
        frontier.add(row);
      }
    }
    return frontier;
  }

  /** Returns at most a limit of items, evenly spaced, with the first and the last. */
  static <T> List<T> spaced(List<T> items, int limit) {
    if (items.size() <= limit) {
      return items;
    }
    List<T> kept = new ArrayList<>();
    for (long i = 0; i < limit; i++) {
      kept.add(items.get((int) (i * (items.size() - 1) / (limit - 1))));
    }
    return kept;
  }

  private static List<Point> points(List<Table.Row> designs, List<Column> swept) {
    List<Point> points = new ArrayList<>();
    for (Table.Row row : designs) {
      points.add(new Point(row.number(ERROR), row.number(POWER), Rows.describe(row, swept)));
    }
    return points;
  }
}
