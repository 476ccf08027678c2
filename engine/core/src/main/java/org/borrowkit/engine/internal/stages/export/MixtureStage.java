package org.borrowkit.engine.internal.stages.export;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;
import org.borrowkit.api.distribution.Beta;
import org.borrowkit.api.distribution.Conjugate;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.distribution.Gamma;
import org.borrowkit.api.distribution.Normal;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;
import org.borrowkit.engine.internal.stages.PriorStage;

/** Writes {@code mixtures}: each fixed prior as a few conjugate components. */
public final class MixtureStage implements Stage {
  private static final String TABLE = "mixtures";
  private static final double POOR_FIT = 0.01;

  /** The families that other software reads. */
  private static final Set<Class<?>> FAMILIES = Set.of(Normal.class, Beta.class, Gamma.class);

  private static final List<Column> COLUMNS =
      List.of(
          Column.number("component", "Component").asKey(),
          Column.text("family", "Family"),
          Column.probability("weight", "Weight"),
          Column.number("parameter1", "Mean, a or shape"),
          Column.number("parameter2", "SD, b or rate"),
          Column.number("reference_sd", "SD of one patient"),
          Column.number("fit_error", "Greatest error in the distribution function"));

  @Inject
  MixtureStage() {}

  @Override
  public String name() {
    return TABLE;
  }

  @Override
  public boolean isForSingleDesign() {
    return true;
  }

  @Override
  public void evaluate(MethodRun method, StageOutput output) {
    ArmModel arm = method.outcome().controlArm();
    Optional<Distribution> prior = PriorStage.fixedPrior(method);
    if (prior.isEmpty() || !FAMILIES.contains(arm.vaguePrior().getClass())) {
      return;
    }
    SmallMixture small;
    try {
      small = SmallMixture.of(prior.get(), arm);
    } catch (ArithmeticException | IllegalArgumentException | IllegalStateException failure) {
      output.warn(
          TABLE,
          "No small mixture could be fitted to the prior, so none is exported. The other results"
              + " are not affected. Cause: "
              + failure.getMessage());
      return;
    }
    if (small.error() > POOR_FIT) {
      output.warn(
          TABLE,
          String.format(
              Locale.ROOT,
              "The exported mixture fits the prior poorly: their distribution functions differ by"
                  + " up to %.3f. The other results use the prior itself.",
              small.error()));
    }
    Table.Builder table = Table.builder(TABLE, "Priors as conjugate mixtures", COLUMNS);
    for (int i = 0; i < small.mixture().size(); i++) {
      Conjugate part = (Conjugate) small.mixture().component(i);
      table.row(
          i + 1,
          part.family(),
          small.mixture().weight(i),
          part.parameters().get(0),
          part.parameters().get(1),
          part instanceof Normal ? arm.standardError(part.mean(), arm.size(1)) : null,
          small.error());
    }
    output.add(table.build());
  }
}
