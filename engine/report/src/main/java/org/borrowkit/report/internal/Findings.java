package org.borrowkit.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.borrowkit.api.Table;

/** Says in plain words what the curves show. A claim that holds only on the grid says so. */
final class Findings {
  /** A difference that would be printed as 0.00 points. */
  private static final double NEGLIGIBLE = 5e-5;

  private static final int MAX_STRETCHES = 3;

  private Findings() {}

  static void add(Report report, Trial trial) {
    if (!report.has("oc")) {
      return;
    }
    Table summary = report.take("summary");
    Section section = report.section("What the figures show");
    Optional<Table.Row> reference = Reference.find(report.results(), trial);
    List<String> within = new ArrayList<>();
    for (Table.Row row : summary.rows()) {
      if (row.text("status").equals("ok")) {
        String name = row.text(Rows.METHOD);
        if (isAtMost(row.number("max_type1"), trial.alpha())) {
          within.add(Words.name(name));
        }
        section
            .statements()
            .add(
                new Section.Statement(
                    report.method(name),
                    typeIError(report, trial, row),
                    power(report, row, reference)));
      }
    }
    String lead =
        (within.isEmpty()
                ? "No method keeps"
                : Words.list(within) + (within.size() == 1 ? " keeps" : " keep"))
            + " the type I error at or below α = "
            + Words.level(trial.alpha())
            + " "
            + trial.range()
            + ". Below, “at most” rounds up.";
    if (Rows.hasValues(summary, "power_effect")) {
      lead +=
          reference.isPresent()
              ? " Gains and losses of power are in percentage points against "
                  + Words.name(reference.get().text(Rows.METHOD))
                  + ", which has vague priors; they are not adjusted for differences in type I error."
              : " The study has no method with vague priors, against which gains and losses of power could be stated.";
    }
    section.say(lead);
  }

  static List<Table.Row> curve(Report report, String method, double effect) {
    List<Table.Row> rows = new ArrayList<>();
    for (Table.Row row : report.results().table("oc").rows()) {
      if (row.text(Rows.METHOD).equals(method) && row.number("effect") == effect) {
        rows.add(row);
      }
    }
    return rows;
  }

  private static boolean isAtMost(double probability, double level) {
    return probability <= level + Math.min(Words.ACCURACY, 1e-3 * level);
  }

  private static String typeIError(Report report, Trial trial, Table.Row summary) {
    double max = summary.number("max_type1");
    double cap = summary.number("alpha_up");
    String text =
        max > 0.5
            ? "Reaches "
                + Words.percent(max)
                + ", at "
                + Words.number(summary.number("max_type1_at"))
            : "At most "
                + Words.ceiling(max)
                + (trial.controlFrom() < trial.controlTo() ? " over the whole range" : "");
    if (!Double.isNaN(cap)) {
      // A cap of many digits is rounded up too, lest the bound seem to pass it.
      boolean typed = Math.abs(1e4 * cap - Math.rint(1e4 * cap)) < 1e-9;
      text +=
          isAtMost(max, cap)
              ? ", within its cap of " + (typed ? Words.level(cap) : Words.ceiling(cap))
              : ", above its cap of " + Words.level(cap);
    }
    if (isAtMost(max, trial.alpha())) {
      return text + ".";
    }
    return text
        + ". "
        + whereWithinAlpha(curve(report, summary.text(Rows.METHOD), trial.margin()), trial.alpha());
  }

  private static String whereWithinAlpha(List<Table.Row> curve, double alpha) {
    List<String> stretches = new ArrayList<>();
    int within = 0;
    int start = -1;
    for (int i = 0; i <= curve.size(); i++) {
      if (i < curve.size() && isAtMost(curve.get(i).number("reject"), alpha)) {
        within++;
        start = start < 0 ? i : start;
      } else if (start >= 0) {
        String from = Words.given(curve.get(start).number("control"));
        stretches.add(
            start == i - 1
                ? "at " + from
                : "from " + from + " to " + Words.given(curve.get(i - 1).number("control")));
        start = -1;
      }
    }
    if (within == 0) {
      return "It is above α at every grid value.";
    }
    if (within == curve.size()) {
      return "It passes α only between grid values.";
    }
    return stretches.size() > MAX_STRETCHES
        ? "It is at or below α at " + within + " of the " + curve.size() + " grid values."
        : "On the grid it is at or below α " + Words.list(stretches) + ".";
  }

  private static String power(Report report, Table.Row summary, Optional<Table.Row> reference) {
    double atNoConflict = summary.number("power_no_conflict");
    String method = summary.text(Rows.METHOD);
    List<String> sentences = new ArrayList<>();
    if (reference.isEmpty() || reference.get().text(Rows.METHOD).equals(method)) {
      if (!Double.isNaN(atNoConflict)) {
        sentences.add(Words.percent(atNoConflict) + " at no conflict.");
      }
      if (summary.cell("min_power") != null) {
        sentences.add(
            "Its lowest on the grid is " + Words.percent(summary.number("min_power")) + ".");
      }
      return String.join(" ", sentences);
    }
    double gain = atNoConflict - reference.get().number("power_no_conflict");
    if (!Double.isNaN(gain)) {
      sentences.add(
          (Math.abs(gain) < NEGLIGIBLE
                  ? "Gains or loses less than 0.01 points"
                  : (gain > 0 ? "Gains " : "Loses ") + Words.points(gain) + " points")
              + " at no conflict.");
    }
    double effect = summary.number("power_effect");
    List<Table.Row> own = curve(report, method, effect);
    List<Table.Row> other = curve(report, reference.get().text(Rows.METHOD), effect);
    double worstLoss = 0;
    double worstAt = Double.NaN;
    for (int i = 0; i < Math.min(own.size(), other.size()); i++) {
      double loss = other.get(i).number("reject") - own.get(i).number("reject");
      // On a plateau, name the same place as the opening table.
      boolean isLowest = own.get(i).number("control") == summary.number("min_power_at");
      if (loss > worstLoss + (isLowest ? -Words.ACCURACY : Words.ACCURACY)) {
        worstAt = own.get(i).number("control");
        worstLoss = loss;
      }
    }
    if (worstLoss >= NEGLIGIBLE) {
      sentences.add(
          "At worst on the grid it loses "
              + Words.points(worstLoss)
              + " points, at "
              + Words.given(worstAt)
              + ".");
    } else if (!own.isEmpty()) {
      sentences.add(
          worstLoss <= Words.ACCURACY
              ? "It loses nothing at any grid value."
              : "It loses less than 0.01 points at any grid value.");
    }
    return String.join(" ", sentences);
  }
}
