package org.borrowkit.engine.internal.stages;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.borrowkit.api.Column;
import org.borrowkit.api.CountArmModel;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Prior;
import org.borrowkit.api.Table;
import org.borrowkit.api.numerics.Gaussian;
import org.borrowkit.engine.internal.exact.Analyser;
import org.borrowkit.engine.internal.exact.ContinuousSearch;
import org.borrowkit.engine.internal.exact.CountBoundary;
import org.borrowkit.engine.internal.exact.CountDistribution;
import org.borrowkit.engine.internal.exact.Design;
import org.borrowkit.engine.internal.exact.Procedure;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;

/** Writes {@code thresholds}: the rejection boundary against the observed control arm. */
public final class ThresholdStage implements Stage {
  private static final String TABLE = "thresholds";
  private static final String TITLE = "Rejection boundaries";
  private static final double OMITTED_TAIL = 1e-12;
  private static final Column OBSERVED =
      Column.number("control_observed", "Observed control result").asKey();

  private static final List<Column> CONTINUOUS =
      List.of(
          OBSERVED,
          Column.number("z", "Critical z"),
          Column.probability("kappa", "Level of the frequentist test"),
          Column.probability("gamma", "Threshold of the pooled posterior"),
          BoundaryTables.CRITICAL);
  private static final List<Column> COUNTS =
      List.of(OBSERVED, BoundaryTables.CRITICAL, BoundaryTables.MONOTONE);

  @Inject
  ThresholdStage() {}

  @Override
  public String name() {
    return "boundaries";
  }

  @Override
  public void evaluate(MethodRun method, StageOutput output) {
    output.add(
        method.boundary() instanceof CountBoundary boundary
            ? counts(method, boundary, output)
            : continuous(method, output));
  }

  private static Table continuous(MethodRun method, StageOutput output) {
    Design design = method.design();
    Procedure procedure = method.method().procedure();
    Analyser own = new Analyser(design, procedure);
    Prior vagueTreatment = FixedPrior.of(design.treatmentArm().vaguePrior());
    Optional<Analyser> pooled =
        design
            .pooledData()
            .map(
                data ->
                    new Analyser(
                        design,
                        FixedPrior.of(design.controlArm().updateVague(data, 1)),
                        vagueTreatment));
    Table.Builder table = Table.builder(TABLE, TITLE, CONTINUOUS);
    List<Double> controls = method.controlValues();
    for (int i = 0; i < controls.size(); i++) {
      double control = controls.get(i);
      ContinuousSearch search = new ContinuousSearch(own.row(control));
      double merit = search.criticalMerit(procedure);
      double z = search.zStatistic(merit);
      Double critical = search.resultIfFinite(merit);
      Double gamma = null;
      if (pooled.isPresent()) {
        gamma =
            critical == null
                ? Gaussian.cdf(-z)
                : pooled.get().row(control).evidence(critical).probabilityOfNull();
      }
      table.row(control, Cells.ifFinite(z), Gaussian.cdf(-z), gamma, critical);
      output.progress((double) i / controls.size());
    }
    return table.build();
  }

  private static Table counts(MethodRun method, CountBoundary boundary, StageOutput output) {
    CountArmModel arm = (CountArmModel) method.design().controlArm();
    double size = method.design().controlSize();
    int first = 0;
    int last = (int) arm.maxCount(size);
    if (Double.isInfinite(arm.maxCount(size))) {
      Interval range = method.plan().scenarios().controlRange();
      first = withoutTail(CountDistribution.of(arm, range.lower(), size), 1);
      last = withoutTail(CountDistribution.of(arm, range.upper(), size), -1);
    }
    Table.Builder table = Table.builder(TABLE, TITLE, COUNTS);
    for (int count = first; count <= last; count++) {
      BoundaryTables.addCounts(table, count, boundary.row(count));
      output.progress((count - first) / (last - first + 1.0));
    }
    return table.build();
  }

  private static int withoutTail(CountDistribution counts, int inwards) {
    int count = inwards > 0 ? counts.first() : counts.last();
    double tail = counts.probability(count);
    while (tail < OMITTED_TAIL) {
      count += inwards;
      tail += counts.probability(count);
    }
    return count;
  }
}
