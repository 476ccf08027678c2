package org.borrowkit.engine.internal.stages.decision.average;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.borrowkit.api.Column;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.bind.Plan;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;
import org.borrowkit.engine.internal.shared.Decimals;
import org.borrowkit.engine.internal.stages.SummaryStage;

/** Writes {@code average}: P(reject) at each effect, with θC drawn from each design prior. */
public final class AverageStage implements Stage {
  private static final String TABLE = "average";
  private static final double TOLERANCE = 1e-10;
  private static final List<Column> COLUMNS =
      List.of(
          Column.text("design_prior", "Design prior").asKey(),
          Column.number("effect", "True effect").asKey(),
          Column.probability("reject", "Average probability of rejection"),
          Column.probability("risk", "Average frequentist risk"),
          Column.probability("possible", "Prior probability that the effect is possible"),
          Column.number("error", "Estimated numerical error"));

  @Inject
  AverageStage() {}

  @Override
  public String name() {
    return "averages";
  }

  @Override
  public boolean appliesTo(Plan plan) {
    return !plan.requests().designPriors().isEmpty();
  }

  @Override
  public void evaluate(MethodRun method, StageOutput output) {
    Map<String, FixedPrior> priors = method.plan().requests().designPriors();
    Table.Builder table = Table.builder(TABLE, "Average operating characteristics", COLUMNS);
    double done = 0;
    for (Map.Entry<String, FixedPrior> prior : priors.entrySet()) {
      ControlAverage average = new ControlAverage(method, prior.getValue().distribution());
      for (double effect : method.effects()) {
        Share share = average.at(effect, TOLERANCE);
        if (share.canBeConditioned()) {
          double reject = share.probability();
          table.row(
              prior.getKey(),
              effect,
              reject,
              method.hypothesis().isNull(effect)
                  ? (1 - method.alpha()) * reject
                  : method.alpha() * (1 - reject),
              share.possible(),
              Decimals.round(share.error() / share.possible(), 2));
          share.warnIfInexact(TABLE, prior.getKey(), SummaryStage.ACCURACY, output);
        } else {
          table.row(prior.getKey(), effect, null, null, share.possible(), null);
          output.warn(
              TABLE,
              "Under the design prior '"
                  + prior.getKey()
                  + "' the effect "
                  + Decimals.brief(effect)
                  + " is all but impossible, so it has no average.");
        }
        output.progress(++done / priors.size() / method.effects().size());
      }
    }
    output.add(table.build());
  }
}
