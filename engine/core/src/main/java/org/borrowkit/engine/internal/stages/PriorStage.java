package org.borrowkit.engine.internal.stages;

import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.Set;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Prior;
import org.borrowkit.api.Table;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;
import org.borrowkit.engine.internal.shared.ResultTable;
import org.borrowkit.engine.internal.shared.StudyTables.Priors;

/** Writes {@code priors}, and the tables and warnings that the priors themselves give. */
public final class PriorStage implements Stage {

  @Inject
  PriorStage() {}

  @Override
  public String name() {
    return "priors";
  }

  @Override
  public void evaluate(MethodRun method, StageOutput output) {
    ResultTable.Rows rows = Priors.TABLE.rows();
    method
        .fixedPrior()
        .ifPresent(prior -> describe(prior, method.design().controlArm(), rows, output));
    output.add(rows);
    if (method.prior() instanceof FixedPrior fixed
        && fixed.isProper()
        && !fixed.distribution().isProper()) {
      output.warn(
          Priors.TABLE,
          "The prior says that it is proper, but returned the improper "
              + fixed.distribution()
              + ". Its plugin must return false from isProper().");
    }
    Set<String> detailed = new HashSet<>();
    for (Prior prior : method.method().allPriors()) {
      prior.warnings().forEach(warning -> output.warn(Priors.TABLE, warning));
      for (Table details : prior.details()) {
        if (detailed.add(details.name())) {
          PluginTables.add(details, output);
        } else {
          output.warn(
              details.name(), "Several parts of the prior give this table; it shows the first.");
        }
      }
    }
  }

  private static void describe(
      Distribution prior, ArmModel arm, ResultTable.Rows rows, StageOutput output) {
    double mean = prior.mean();
    double sd = prior.sd();
    if (!Double.isFinite(sd)) {
      output.warn(
          Priors.TABLE,
          Double.isFinite(mean)
              ? "The prior's tails are too heavy for it to have an SD. Its moment effective sample size uses half the central 68.27% interval."
              : "The prior's tails are too heavy for it to have a mean or an SD. Its moment effective sample size uses the median and half the central 68.27% interval.");
    }

    Elir elir = Elir.of(prior, arm);
    elir.warning().ifPresent(warning -> output.warn(Priors.TABLE, warning));

    rows.add()
        .setIfFinite(Priors.MEAN, mean)
        .setIfFinite(Priors.SD, sd)
        .setIfFinite(Priors.Q025, prior.quantile(0.025))
        .set(Priors.MEDIAN, prior.quantile(0.5))
        .setIfFinite(Priors.Q975, prior.quantile(0.975))
        .set(Priors.ESS_MOMENT, EffectiveSampleSize.byMoments(prior, arm))
        .setIfFinite(Priors.ESS_ELIR, elir.value());
  }
}
