package org.borrowkit.report.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.shared.DecisionTables.Analysis;
import org.borrowkit.engine.internal.shared.Field;
import org.borrowkit.engine.internal.shared.PosteriorTables.TippingCurve;
import org.borrowkit.engine.internal.shared.PosteriorTables.Update;
import org.borrowkit.engine.internal.shared.ResultTable;
import org.borrowkit.engine.internal.shared.StudyTables.Priors;
import org.borrowkit.engine.internal.shared.Vocabulary;

/**
 * A finished trial, method by method: how the prior was updated, and how far its weight matters.
 */
final class PosteriorSections {
  private static final int MAX_PANELS = 12;
  private static final MethodStyle PRIOR = MethodStyle.line("Prior", "#d55e00", "8 4");
  private static final MethodStyle LIKELIHOOD = MethodStyle.line("Likelihood", "#566270", "2 3");
  private static final MethodStyle POSTERIOR = MethodStyle.line("Posterior", "#0072b2", "");

  private PosteriorSections() {}

  static void add(Report report, Trial trial) {
    if (report.has(Update.TABLE)) {
      updates(report, trial);
    }
    if (report.has(TippingCurve.TABLE)) {
      tippingPoints(report, trial);
    }
  }

  private static void updates(Report report, Trial trial) {
    Section section = report.section("Prior, likelihood and posterior");
    section.say(
        "The likelihood is scaled to an area of 1. A prior that adapts is shown as the observed data chose it, and an improper one has no line.");
    panels(report, section, Update.TABLE)
        .forEach(
            (method, rows) -> {
              Figure figure =
                  new Figure(
                      "update-" + section.figures().size(),
                      Words.name(method) + ": from prior to posterior",
                      Axis.number(trial.words().say(Vocabulary.Term.TRUE_VALUE)),
                      Axis.number("Density").from(0));
              figure
                  .add(line(PRIOR, rows, Update.VALUE, Update.PRIOR))
                  .add(line(POSTERIOR, rows, Update.VALUE, Update.POSTERIOR))
                  .add(line(LIKELIHOOD, rows, Update.VALUE, Update.LIKELIHOOD));
              section.show(
                  trial.words().hasControlValue()
                      ? figure
                      : figure.markX(trial.noConflict(), trial.noConflictLabel()));
            });
  }

  private static void tippingPoints(Report report, Trial trial) {
    Section section = report.section("Tipping-point analysis");
    section.say(
        "The effect's posterior as the prior's weight changes and all else stays as planned.");
    panels(report, section, TippingCurve.TABLE)
        .forEach(
            (method, rows) -> {
              Table.Row analysis =
                  Analysis.TABLE.in(report.results()).where(Rows.METHOD, method).rows().get(0);
              String setting = Analysis.WEIGHT_SETTING.text(analysis);
              double tipping = Analysis.TIPPING_WEIGHT.number(analysis);
              double level = TippingCurve.LEVEL.number(rows.get(0));
              Figure figure =
                  new Figure(
                          "tipping-curve-" + section.figures().size(),
                          Words.name(method) + ": the effect against " + setting,
                          Axis.number(setting),
                          Axis.number("Effect"))
                      .add(
                          line(
                              MethodStyle.line("2.5%", "#0072b2", "8 4"),
                              rows,
                              TippingCurve.WEIGHT,
                              Priors.Q025))
                      .add(
                          line(
                              MethodStyle.line("Median", "#222222", ""),
                              rows,
                              TippingCurve.WEIGHT,
                              Priors.MEDIAN))
                      .add(
                          line(
                              MethodStyle.line("97.5%", "#009e73", "8 4"),
                              rows,
                              TippingCurve.WEIGHT,
                              Priors.Q975))
                      .markY(trial.margin(), "null")
                      .markX(Analysis.WEIGHT.number(analysis), "planned");
              if (level != 0.025) {
                String quantile = Words.level(trial.higherIsBetter() ? level : 1 - level);
                figure.add(
                    line(
                        MethodStyle.line(quantile + ", the rule's level", "#d55e00", "2 3"),
                        rows,
                        TippingCurve.WEIGHT,
                        TippingCurve.LIMIT));
              }
              section.show(
                  Double.isNaN(tipping)
                      ? figure.explain("The decision is the same at every weight.")
                      : figure
                          .markX(tipping, "tips")
                          .explain(
                              "The decision flips where "
                                  + setting
                                  + " is "
                                  + Words.number(tipping)
                                  + "."));
            });
  }

  private static Map<String, List<Table.Row>> panels(
      Report report, Section section, ResultTable table) {
    Map<Object, List<Table.Row>> byMethod = Rows.by(report.take(table).rows(), Rows.METHOD);
    if (byMethod.size() > MAX_PANELS) {
      section.say(
          "The figures show the first "
              + MAX_PANELS
              + " methods; "
              + table.name()
              + ".csv has them all.");
    }
    Map<String, List<Table.Row>> shown = new LinkedHashMap<>();
    byMethod.entrySet().stream()
        .limit(MAX_PANELS)
        .forEach(entry -> shown.put(entry.getKey().toString(), entry.getValue()));
    return shown;
  }

  private static Series line(MethodStyle look, List<Table.Row> rows, Field x, Field y) {
    return Series.styled(look, Point.of(rows, x.name(), y.name()));
  }
}
