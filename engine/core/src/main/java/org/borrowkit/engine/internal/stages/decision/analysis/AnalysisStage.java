package org.borrowkit.engine.internal.stages.decision.analysis;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.Borrowing;
import org.borrowkit.api.Column;
import org.borrowkit.api.EffectScale;
import org.borrowkit.api.Evidence;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Table;
import org.borrowkit.api.numerics.Gaussian;
import org.borrowkit.engine.internal.bind.Plan;
import org.borrowkit.engine.internal.bind.Requests;
import org.borrowkit.engine.internal.exact.Analyser;
import org.borrowkit.engine.internal.exact.ContinuousSearch;
import org.borrowkit.engine.internal.exact.ControlRow;
import org.borrowkit.engine.internal.exact.CountSearch;
import org.borrowkit.engine.internal.exact.Design;
import org.borrowkit.engine.internal.exact.Procedure;
import org.borrowkit.engine.internal.exact.RejectionRow;
import org.borrowkit.engine.internal.method.Method;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;
import org.borrowkit.engine.internal.shared.Decimals;
import org.borrowkit.engine.internal.stages.decision.estimation.ArmPosterior;
import org.borrowkit.engine.internal.stages.decision.estimation.EffectPosterior;
import org.jspecify.annotations.Nullable;

/** Writes {@code analysis}: what each method makes of the observed trial, and how narrowly. */
public final class AnalysisStage implements Stage {
  private static final String TABLE = "analysis";
  private static final List<Column> COLUMNS =
      List.of(
          Column.number("reject", "Success"),
          Column.probability("p_value", "One-sided p-value"),
          Column.probability("prob_null", "Posterior probability of the null"),
          Column.probability("kappa", "Level that applied to the p-value"),
          Column.number("estimate", "Estimated effect"),
          Column.number("lower", "Lower 95% limit"),
          Column.number("upper", "Upper 95% limit"),
          Column.probability("conflict_p", "Two-sided p-value of the conflict"),
          Column.number("tipping_treatment", "Treatment result at which the decision flips"),
          Column.number("tipping_weight", "Weight at which the decision flips"),
          Column.text("weight_setting", "Setting of the weight"),
          Column.number("weight", "The prior's own weight"),
          Column.number("borrowed", "Amount borrowed"),
          Column.text("borrowed_quantity", "Measure of borrowing"),
          Column.text("threshold_setting", "Setting of the threshold"),
          Column.number("threshold", "The rule's own threshold"),
          Column.number("control_observed", "Observed control result"),
          Column.number("treatment_observed", "Observed treatment result"),
          Column.number("n_control", "Control patients"),
          Column.number("n_treatment", "Treatment patients"));

  /** The boundary at the observed control arm, as a level and as a treatment result. */
  private record Critical(@Nullable Double level, @Nullable Double result) {}

  @Inject
  AnalysisStage() {}

  @Override
  public String name() {
    return "analysis";
  }

  @Override
  public boolean appliesTo(Plan plan) {
    return plan.requests().observed().isPresent();
  }

  @Override
  public void evaluate(MethodRun run, StageOutput output) {
    Design design = run.design();
    Method method = run.method();
    Requests.Observed observed = run.plan().requests().observed().orElseThrow();
    ArmData control = observed.control();
    ArmData treatment = observed.treatment();
    Evidence evidence = run.evidence(control, treatment);
    boolean rejects = method.rule().instance().rejects(evidence);
    Critical critical = critical(design, method.procedure(), evidence, output);
    EffectScale scale = design.hypothesis().scale();
    EffectPosterior effect =
        new EffectPosterior(
            design,
            ArmPosterior.of(evidence.controlPosterior(), scale),
            ArmPosterior.of(evidence.treatmentPosterior(), scale));
    double lower = effect.lower();
    double upper = effect.upper();
    Optional<Setting<Double>> weight =
        method
            .prior()
            .factory()
            .borrowingWeight()
            .filter(setting -> method.prior().settings().find(setting).isPresent());
    Optional<Setting<Double>> threshold =
        method
            .rule()
            .factory()
            .threshold()
            .filter(setting -> method.rule().settings().find(setting).isPresent());
    Optional<Borrowing> borrowing = run.prior().borrowing(control);
    output.add(
        Table.builder(TABLE, "Analysis of the observed trial", COLUMNS)
            .row(
                rejects ? 1 : 0,
                evidence.pValue(),
                evidence.probabilityOfNull(),
                critical.level(),
                effect.cell(effect.mean()),
                effect.cell(lower),
                effect.cell(upper),
                design
                    .pooledData()
                    .map(
                        pooled ->
                            2
                                * Gaussian.cdf(
                                    -Math.abs(design.controlArm().conflict(control, pooled))))
                    .orElse(null),
                critical.result(),
                weight
                    .flatMap(
                        setting ->
                            new TippingWeight(design, method, observed, setting, rejects).find())
                    .orElse(null),
                weight.map(Setting::name).orElse(null),
                weight.map(method.prior().settings()::get).orElse(null),
                borrowing.map(Borrowing::value).orElse(null),
                borrowing.map(Borrowing::quantity).orElse(null),
                threshold.map(Setting::name).orElse(null),
                threshold.map(method.rule().settings()::get).orElse(null),
                control.result(),
                treatment.result(),
                Decimals.round(control.size() / design.controlArm().size(1), 12),
                Decimals.round(treatment.size() / design.treatmentArm().size(1), 12))
            .build());
    if (!Double.isFinite(effect.mean())) {
      output.warn(TABLE, "The effect's posterior has no mean.");
    }
    if (effect.isRatio()
        && Double.isFinite(upper - lower)
        && upper - lower > EffectPosterior.EXTREME_WIDTH) {
      output.warn(
          TABLE,
          "The interval of the log ratio runs from "
              + Decimals.brief(lower)
              + " to "
              + Decimals.brief(upper)
              + ". "
              + EffectPosterior.VANISHING_RATES
              + " A ratio too large or small to write is left empty.");
    }
    boolean excludesMargin =
        !design.hypothesis().isNull(effect.natural(design.sign() > 0 ? lower : upper));
    if (!method.rule().factory().estimatesByPosterior() && excludesMargin != rejects) {
      output.warn(
          TABLE,
          "The interval and the decision point different ways. The interval is that of the"
              + " posterior under the method's priors, which its rule does not follow here.");
    }
    if (run.planned().calibration().isPresent()
        && (differs(control.size(), design.controlSize())
            || differs(treatment.size(), design.treatmentSize()))) {
      output.warn(
          TABLE,
          "The observed arms differ in size from the planned ones. The rule keeps the settings"
              + " calibrated for the plan, so its type I error may differ from the target.");
    }
  }

  private static boolean differs(double observed, double planned) {
    return Math.abs(observed - planned) > 1e-9 * planned;
  }

  private static Critical critical(
      Design design, Procedure procedure, Evidence evidence, StageOutput output) {
    ControlRow row =
        new Analyser(design, procedure).row(evidence.controlArm(), evidence.treatmentArm().size());
    if (!design.isCounts()) {
      ContinuousSearch search = new ContinuousSearch(row);
      double merit = search.criticalMerit(procedure);
      return new Critical(Gaussian.cdf(-search.zStatistic(merit)), search.resultIfFinite(merit));
    }
    RejectionRow rejecting = new CountSearch(design, procedure).find(row);
    if (!rejecting.isMonotone()) {
      output.warn(
          TABLE,
          "At this control result a better treatment result can undo a success. The tipping"
              + " result is the least extreme one that succeeds.");
    }
    OptionalInt count = rejecting.criticalCount();
    OptionalDouble level = CountLevel.of(procedure.rule(), evidence);
    return new Critical(
        level.isPresent() ? level.getAsDouble() : null,
        count.isPresent() ? (double) count.getAsInt() : null);
  }
}
