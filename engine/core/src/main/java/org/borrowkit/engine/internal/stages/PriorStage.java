package org.borrowkit.engine.internal.stages;

import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.Column;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Prior;
import org.borrowkit.api.Table;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;

/** Writes {@code priors}, and the tables and warnings that the priors themselves give. */
public final class PriorStage implements Stage {
  private static final String TABLE = "priors";
  private static final List<Column> COLUMNS =
      List.of(
          Column.number("mean", "Mean"),
          Column.number("sd", "SD"),
          Column.number("q025", "2.5% quantile"),
          Column.number("median", "Median"),
          Column.number("q975", "97.5% quantile"),
          Column.number("ess_moment", "Effective sample size by moments"),
          Column.number("ess_elir", "Effective sample size by ELIR"));

  @Inject
  PriorStage() {}

  @Override
  public String name() {
    return "priors";
  }

  /** Returns the control prior of a method that uses one, if it is fixed and proper. */
  public static Optional<Distribution> fixedPrior(MethodRun method) {
    return method.prior() instanceof FixedPrior fixed && fixed.isProper()
        ? Optional.of(fixed.distribution()).filter(Distribution::isProper)
        : Optional.empty();
  }

  @Override
  public void evaluate(MethodRun method, StageOutput output) {
    Table.Builder table = Table.builder(TABLE, "Priors for the control arm", COLUMNS);
    fixedPrior(method)
        .ifPresent(prior -> describe(prior, method.design().controlArm(), table, output));
    output.add(table.build());
    if (method.prior() instanceof FixedPrior fixed
        && fixed.isProper()
        && !fixed.distribution().isProper()) {
      output.warn(
          TABLE,
          "The prior says that it is proper, but returned the improper "
              + fixed.distribution()
              + ". Its plugin must return false from isProper().");
    }
    Set<String> detailed = new HashSet<>();
    for (Prior prior : method.method().allPriors()) {
      prior.warnings().forEach(warning -> output.warn(TABLE, warning));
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
      Distribution prior, ArmModel arm, Table.Builder table, StageOutput output) {
    double mean = prior.mean();
    double sd = prior.sd();
    if (!Double.isFinite(sd)) {
      output.warn(
          TABLE,
          Double.isFinite(mean)
              ? "The prior's tails are too heavy for it to have an SD. Its moment effective sample size uses half the central 68.27% interval."
              : "The prior's tails are too heavy for it to have a mean or an SD. Its moment effective sample size uses the median and half the central 68.27% interval.");
    }
    Elir elir = Elir.of(prior, arm);
    elir.warning().ifPresent(warning -> output.warn(TABLE, warning));
    table.row(
        Cells.ifFinite(mean),
        Cells.ifFinite(sd),
        Cells.ifFinite(prior.quantile(0.025)),
        prior.quantile(0.5),
        Cells.ifFinite(prior.quantile(0.975)),
        EffectiveSampleSize.byMoments(prior, arm),
        Cells.ifFinite(elir.value()));
  }
}
