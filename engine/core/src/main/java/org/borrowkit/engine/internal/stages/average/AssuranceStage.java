package org.borrowkit.engine.internal.stages.average;

import jakarta.inject.Inject;
import java.util.Map;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.engine.internal.bind.Plan;
import org.borrowkit.engine.internal.bind.Requests;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;
import org.borrowkit.engine.internal.shared.Decimals;
import org.borrowkit.engine.internal.shared.DecisionTables.Assurance;
import org.borrowkit.engine.internal.shared.Fields;
import org.borrowkit.engine.internal.shared.ResultTable;

/** Writes {@code assurance}: the chance of success when both θC and the effect are uncertain. */
public final class AssuranceStage implements Stage {
  private static final double ACCURACY = 1e-7;

  /** The greatest error with which the probability given a success is still reported. */
  private static final double WORST_CONDITIONAL_ERROR = 1e-3;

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
    ResultTable.Rows rows = Assurance.TABLE.rows();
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
          rows,
          output);
      output.progress(++done / requests.designPriors().size());
    }
    output.add(rows);
  }

  private static void addRow(
      String name, Share theNull, Share alternative, ResultTable.Rows rows, StageOutput output) {
    Share all =
        new Share(
            theNull.rejecting() + alternative.rejecting(),
            Math.min(1, theNull.possible() + alternative.possible()),
            theNull.error() + alternative.error(),
            theNull.beyondReach() + alternative.beyondReach());
    if (all.possible() < 0.5) {
      output.warn(
          Assurance.TABLE,
          "The effect prior and the design prior '"
              + name
              + "' give possible true values a probability of only "
              + Decimals.percent(all.possible())
              + ". The results are conditional on those; check the effect prior's sign and units.");
    }
    ResultTable.Row row =
        rows.add().set(Fields.DESIGN_PRIOR, name).set(Assurance.POSSIBLE, all.possible());
    if (!all.canBeConditioned()) {
      return;
    }
    boolean tooRare = all.error() - all.beyondReach() >= WORST_CONDITIONAL_ERROR * all.rejecting();
    if (tooRare) {
      output.warn(
          Assurance.TABLE,
          "Under the design prior '"
              + name
              + "' a success is too rare to say how often it is correct.");
    }
    row.set(Assurance.ASSURANCE, all.probability())
        .set(
            Assurance.CORRECT_GIVEN_SUCCESS,
            tooRare ? null : alternative.rejecting() / all.rejecting())
        .set(Assurance.FALSE_SUCCESS, Math.min(1, theNull.rejecting() / all.possible()))
        .set(Fields.ERROR, Decimals.round(all.error() / all.possible(), 2));
    all.warnIfInexact(Assurance.TABLE, name, ACCURACY, output);
  }
}
