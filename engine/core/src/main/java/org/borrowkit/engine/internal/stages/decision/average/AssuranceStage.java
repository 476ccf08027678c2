package org.borrowkit.engine.internal.stages.decision.average;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.borrowkit.api.Column;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Table;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.engine.internal.bind.Plan;
import org.borrowkit.engine.internal.bind.Requests;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;
import org.borrowkit.engine.internal.shared.Decimals;

/** Writes {@code assurance}: the chance of success when both θC and the effect are uncertain. */
public final class AssuranceStage implements Stage {
  private static final String TABLE = "assurance";
  private static final double ACCURACY = 1e-7;

  /** The greatest error with which the probability given a success is still reported. */
  private static final double WORST_CONDITIONAL_ERROR = 1e-3;

  private static final List<Column> COLUMNS =
      List.of(
          Column.text("design_prior", "Design prior").asKey(),
          Column.probability("assurance", "Probability of success"),
          Column.probability("correct_given_success", "Truly effective, given success"),
          Column.probability("false_success", "Probability of a false success"),
          Column.probability("possible", "Prior probability of possible values"),
          Column.number("error", "Estimated numerical error"));

  @Inject
  AssuranceStage() {}

  @Override
  public String name() {
    return "assurance";
  }

  @Override
  public boolean appliesTo(Plan plan) {
    return plan.requests().effectPrior().isPresent();
  }

  @Override
  public void evaluate(MethodRun method, StageOutput output) {
    Requests requests = method.plan().requests();
    Table.Builder table = Table.builder(TABLE, "Assurance", COLUMNS);
    double done = 0;
    for (Map.Entry<String, FixedPrior> prior : requests.designPriors().entrySet()) {
      Distribution distribution = prior.getValue().distribution();
      ControlAverage controls = new ControlAverage(method, distribution);
      EffectAverage effects =
          new EffectAverage(
              method.design(), requests.effectPrior().orElseThrow(), distribution.quantile(0.5));
      addRow(
          prior.getKey(),
          effects.over(controls, true),
          effects.over(controls, false),
          table,
          output);
      output.progress(++done / requests.designPriors().size());
    }
    output.add(table.build());
  }

  private static void addRow(
      String name, Share theNull, Share alternative, Table.Builder table, StageOutput output) {
    Share all =
        new Share(
            theNull.rejecting() + alternative.rejecting(),
            Math.min(1, theNull.possible() + alternative.possible()),
            theNull.error() + alternative.error(),
            theNull.beyondReach() + alternative.beyondReach());
    if (all.possible() < 0.5) {
      output.warn(
          TABLE,
          "The effect prior and the design prior '"
              + name
              + "' give possible true values a probability of only "
              + Decimals.percent(all.possible())
              + ". The results are conditional on those; check the effect prior's sign and units.");
    }
    if (!all.canBeConditioned()) {
      table.row(name, null, null, null, all.possible(), null);
      return;
    }
    boolean tooRare = all.error() - all.beyondReach() >= WORST_CONDITIONAL_ERROR * all.rejecting();
    if (tooRare) {
      output.warn(
          TABLE,
          "Under the design prior '"
              + name
              + "' a success is too rare to say how often it is correct.");
    }
    table.row(
        name,
        all.probability(),
        tooRare ? null : alternative.rejecting() / all.rejecting(),
        Math.min(1, theNull.rejecting() / all.possible()),
        all.possible(),
        Decimals.round(all.error() / all.possible(), 2));
    all.warnIfInexact(TABLE, name, ACCURACY, output);
  }
}
