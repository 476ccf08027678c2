package org.borrowkit.engine.internal.stages.average;

import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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

/** Writes {@code assurance}: the chance of success when all true values are uncertain. */
public final class AssuranceStage implements Stage {
  private static final double ACCURACY = 1e-7;

  /** The greatest error with which the probability given a success is still reported. */
  private static final double WORST_CONDITIONAL_ERROR = 1e-3;

  /** Likewise for the probability given the null, which a prior may all but rule out. */
  private static final double WORST_NULL_ERROR = 1e-5;

  @Inject
  AssuranceStage() {}

  @Override
  public String name() {
    return "assurance";
  }

  @Override
  public boolean appliesTo(Plan plan) {
    // Against a fixed reference, a design prior leaves nothing else uncertain.
    return plan.requests().effectPrior().isPresent()
        || (plan.trial().reference().isPresent() && !plan.requests().designPriors().isEmpty());
  }

  @Override
  public void evaluate(MethodRun method, StageOutput output) {
    Requests requests = method.plan().requests();
    ResultTable.Rows rows = Assurance.TABLE.rows();
    double done = 0;
    for (Map.Entry<String, FixedPrior> prior : requests.designPriors().entrySet()) {
      Function<Boolean, Share> side = sides(method, prior.getValue().distribution());
      addRow(prior.getKey(), side.apply(true), side.apply(false), rows, output);
      output.progress(++done / requests.designPriors().size());
    }
    output.add(rows);
  }

  /** Returns the share of the null hypothesis for true, and of the alternative for false. */
  private static Function<Boolean, Share> sides(MethodRun method, Distribution prior) {
    Optional<Requests.EffectPrior> effectPrior = method.plan().requests().effectPrior();
    if (effectPrior.isEmpty()) {
      return new ValueAverage(method, prior, method.plan().trial().reference().orElseThrow())::over;
    }
    ControlAverage controls = new ControlAverage(method, prior);
    EffectAverage effects =
        new EffectAverage(method.design(), effectPrior.get(), prior.quantile(0.5));
    return theNull -> effects.over(controls, theNull);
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
    if (theNull.error() < WORST_NULL_ERROR * theNull.possible()) {
      row.set(Assurance.TYPE1_GIVEN_NULL, theNull.probability());
    }
    all.warnIfInexact(Assurance.TABLE, name, ACCURACY, output);
  }
}
