package org.borrowkit.engine.internal.stages.decision.estimation;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.borrowkit.api.Column;
import org.borrowkit.api.EffectScale;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.bind.Plan;
import org.borrowkit.engine.internal.exact.Design;
import org.borrowkit.engine.internal.exact.Procedure;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;
import org.borrowkit.engine.internal.shared.Decimals;
import org.borrowkit.engine.internal.stages.Cells;
import org.borrowkit.engine.internal.stages.SummaryStage;

/** Writes {@code estimation}: how well the effect's posterior mean and central interval do. */
public final class EstimationStage implements Stage {
  private static final String TABLE = "estimation";
  private static final List<Column> COLUMNS =
      List.of(
          Column.number("control", "True control value").asKey(),
          Column.number("effect", "True effect").asKey(),
          Column.number("bias", "Bias"),
          Column.number("rmse", "Root mean squared error"),
          Column.probability("coverage", "Coverage of the 95% interval"),
          Column.number("width", "Mean width of the 95% interval"));

  private record Truth(double control, double effect, double treatment) {}

  @Inject
  EstimationStage() {}

  @Override
  public String name() {
    return "estimation";
  }

  @Override
  public boolean appliesTo(Plan plan) {
    return plan.requests().estimation();
  }

  @Override
  public void evaluate(MethodRun method, StageOutput output) {
    Table.Builder table = Table.builder(TABLE, "Estimation of the effect", COLUMNS);
    List<Truth> truths = truths(method);
    if (method.method().rule().factory().estimatesByPosterior() && !truths.isEmpty()) {
      addRows(method.design(), method.method().procedure(), truths, table, output);
    }
    output.add(table.build());
  }

  private static List<Truth> truths(MethodRun method) {
    boolean isRatio = method.hypothesis().scale() == EffectScale.RATIO;
    List<Truth> truths = new ArrayList<>();
    for (double control : method.controlValues()) {
      for (double effect : method.effects()) {
        // Two rates of 0 have no ratio to estimate.
        if (method.isPossible(control, effect) && !(isRatio && control == 0)) {
          truths.add(new Truth(control, effect, method.design().treatmentValue(control, effect)));
        }
      }
    }
    return truths;
  }

  private static void addRows(
      Design design,
      Procedure procedure,
      List<Truth> truths,
      Table.Builder table,
      StageOutput output) {
    ArmEstimator control =
        new ArmEstimator(
            design,
            design.controlArm(),
            design.controlSize(),
            procedure.controlPrior(),
            span(truths.stream().mapToDouble(Truth::control)));
    ArmEstimator treatment =
        new ArmEstimator(
            design,
            design.treatmentArm(),
            design.treatmentSize(),
            procedure.treatmentPrior(),
            span(truths.stream().mapToDouble(Truth::treatment)));
    boolean isRatio = design.hypothesis().scale() == EffectScale.RATIO;
    Interval errors =
        span(
            truths.stream()
                .mapToDouble(
                    truth ->
                        design.treatmentResolution(truth.treatment())
                            / (isRatio ? truth.treatment() : 1)));
    IntervalWidth widths = new IntervalWidth(design, control, treatment, errors.lower());
    Map<Double, Coverage> coverages = new HashMap<>();
    Map<Double, ArmEstimator.Accuracy> byControl = new HashMap<>();
    double done = 0;
    for (Truth truth : truths) {
      ArmEstimator.Accuracy ofControl =
          byControl.computeIfAbsent(truth.control(), control::accuracy);
      ArmEstimator.Accuracy ofTreatment = treatment.accuracy(truth.treatment());
      double bias = ofTreatment.bias() - ofControl.bias();
      double rmse = Math.sqrt(bias * bias + ofControl.variance() + ofTreatment.variance());
      double width = widths.mean(truth.control(), truth.treatment());
      Coverage coverage =
          coverages.computeIfAbsent(
              truth.effect(), effect -> new Coverage(design, procedure, effect));
      table.row(
          truth.control(),
          truth.effect(),
          Cells.ifFinite(bias),
          Cells.ifFinite(rmse),
          coverage.at(truth.control()),
          Cells.ifFinite(width));
      if (!Double.isFinite(rmse + width)) {
        output.warn(
            TABLE,
            "Some results leave the effect's posterior without a mean or a finite interval. The"
                + " cells that depend on them are empty.");
      }
      if (isRatio && width > EffectPosterior.EXTREME_WIDTH) {
        output.warn(
            TABLE, "Some bias, RMSE and width are extreme. " + EffectPosterior.VANISHING_RATES);
      }
      output.progress(++done / truths.size());
    }
    double error = coverages.values().stream().mapToDouble(Coverage::worstError).max().orElse(0);
    if (error > 2 * SummaryStage.ACCURACY) {
      output.warn(
          TABLE,
          "The integrals missed their tolerance: coverage may be off by "
              + Decimals.exact(Decimals.round(error, 1))
              + ".");
    }
  }

  private static Interval span(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return Interval.closed(sorted[0], sorted[sorted.length - 1]);
  }
}
