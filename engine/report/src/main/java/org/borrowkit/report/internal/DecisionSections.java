package org.borrowkit.report.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;

/** Averages over design priors, assurance, estimation and sample sizes. */
final class DecisionSections {
  private static final int MAX_PANELS = 24;
  private static final int MAX_ESTIMATION_EFFECTS = 2;

  /** The columns that repeat what was asked for, which the section's first sentence says. */
  private static final Set<String> REQUEST = Set.of("target_power", "control", "effect");

  private DecisionSections() {}

  static void add(Report report, Trial trial) {
    if (report.has("average")) {
      averages(report, trial);
    }
    if (report.has("assurance")) {
      assurance(report);
    }
    if (report.has("estimation")) {
      estimation(report, trial);
    }
    if (report.has("sample-size")) {
      sampleSizes(report, trial);
    }
  }

  private static void averages(Report report, Trial trial) {
    Section section = report.section("Average operating characteristics");
    section.say(
        "The true control value is drawn from a design prior, so each average weighs conflicts by how likely that prior holds them.");
    Table table = report.take("average");
    Map<String, List<Table.Row>> panels = Rows.by(table.rows(), Rows.keys(table));
    for (List<Table.Row> rows : panels.values()) {
      double effect = rows.get(0).number("effect");
      String measure =
          effect == trial.margin()
              ? "Average type I error"
              : (trial.isNull(effect) ? "Average false success" : "Average power")
                  + " at "
                  + Words.number(effect);
      Figure figure =
          Figure.byMethod(
              report,
              "average-" + section.figures().size(),
              measure + " under " + Words.name(rows.get(0).text("design_prior")),
              Axis.percent(measure).from(0),
              rows,
              "reject");
      section.show(trial.isNull(effect) ? figure.markX(trial.alpha(), trial.alphaLabel()) : figure);
      if (section.figures().size() == MAX_PANELS && panels.size() > MAX_PANELS) {
        section.say(
            "The figures show the first "
                + MAX_PANELS
                + " combinations; average.csv has them all.");
        break;
      }
    }
    section.show(TableView.of(report, withoutCertainties(table), table.title(), true));
    section.warn(report.takeWarnings("average", null));
  }

  private static void assurance(Report report) {
    Section section = report.section("Assurance");
    section.say("The probability of success when the effect, too, is drawn from a prior.");
    for (Map.Entry<Object, List<Table.Row>> entry :
        Rows.by(report.take("assurance").rows(), "design_prior").entrySet()) {
      if (section.figures().size() < MAX_PANELS) {
        section.show(
            Figure.byMethod(
                report,
                "assurance-" + section.figures().size(),
                "Assurance under " + Words.name(entry.getKey().toString()),
                Axis.percent("Assurance").from(0),
                entry.getValue(),
                "assurance"));
      }
    }
    TableView.show(report, section, withoutCertainties(report.take("assurance")));
  }

  /** Leaves out the probability of possible values where all values are possible. */
  private static Table withoutCertainties(Table table) {
    boolean certain =
        table.rows().stream().allMatch(row -> row.number("possible") > 1 - Words.ACCURACY);
    return certain ? Rows.select(table, column -> !column.name().equals("possible")) : table;
  }

  private static void estimation(Report report, Trial trial) {
    Section section = report.section("Estimation");
    Table table = report.take("estimation");
    List<List<Table.Row>> byEffect = List.copyOf(Rows.by(table.rows(), "effect").values());
    section.say(
        "The effect's posterior mean and central 95% interval, for the methods whose rule comes with an estimate."
            + (byEffect.size() > MAX_ESTIMATION_EFFECTS
                ? " The figures show the first two effects; estimation.csv has them all."
                : ""));
    for (Column column : Rows.measures(table)) {
      for (int i = 0; i < Math.min(MAX_ESTIMATION_EFFECTS, byEffect.size()); i++) {
        List<Table.Row> rows = byEffect.get(i);
        Figure figure =
            CurveSections.againstControl(
                report,
                trial,
                "estimation-" + column.name() + "-" + i,
                column.label() + " at an effect of " + Words.number(rows.get(0).number("effect")),
                Axis.of(column),
                rows,
                column.name());
        section.show(
            switch (column.name()) {
              case "coverage" -> Frame.around(figure.markY(0.95, "95%"), 0.95, 0.1);
              default -> Frame.around(figure, 0, 0);
            });
      }
    }
    section.warn(report.takeWarnings("estimation", null));
  }

  private static void sampleSizes(Report report, Trial trial) {
    Section section = report.section("Sample size");
    if (report.results().resolvedStudy().get("sample-size") instanceof Map<?, ?> request
        && request.get("power") instanceof Number power
        && request.get("effect") instanceof Number effect
        && request.get("control") instanceof Number control) {
      section.say(
          "The smallest trial with a power of "
              + Words.level(power.doubleValue())
              + " at an effect of "
              + Words.number(effect.doubleValue())
              + " and a true control value of "
              + Words.number(control.doubleValue())
              + ".");
    }
    Table table = report.take("sample-size");
    TableView.show(report, section, Rows.select(table, column -> !REQUEST.contains(column.name())));
    List<Table.Row> rows = table.rows();
    section.show(
        Figure.byMethod(
                report,
                "sample-size",
                "Control patients needed",
                Axis.number("Control patients").from(0),
                rows,
                "n_control")
            .markX(trial.controlPatients(), "planned"));
    section.show(
        Figure.byMethod(
                report,
                "sample-size-type1",
                "Worst type I error at that size",
                Axis.percent("Worst type I error").from(0),
                rows,
                "max_type1")
            .markX(trial.alpha(), trial.alphaLabel()));
  }
}
