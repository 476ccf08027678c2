package org.borrowkit.engine.internal.trial.onearm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.borrowkit.api.Better;
import org.borrowkit.api.EffectScale;
import org.borrowkit.api.Evidence;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Table;
import org.borrowkit.api.numerics.Gaussian;
import org.borrowkit.api.numerics.Lazy;
import org.borrowkit.engine.internal.estimation.ArmPosterior;
import org.borrowkit.engine.internal.estimation.EffectPosterior;
import org.borrowkit.engine.internal.estimation.Estimator;
import org.borrowkit.engine.internal.estimation.OneArmEstimator;
import org.borrowkit.engine.internal.exact.Analyser;
import org.borrowkit.engine.internal.exact.CountArm;
import org.borrowkit.engine.internal.exact.Design;
import org.borrowkit.engine.internal.exact.Procedure;
import org.borrowkit.engine.internal.exact.Scenario;
import org.borrowkit.engine.internal.shared.CurveTables.Boundaries;
import org.borrowkit.engine.internal.shared.CurveTables.Regions;
import org.borrowkit.engine.internal.shared.Decimals;
import org.borrowkit.engine.internal.shared.Failures;
import org.borrowkit.engine.internal.shared.ResultTable;
import org.borrowkit.engine.internal.trial.Capability;
import org.borrowkit.engine.internal.trial.CountLevel;
import org.borrowkit.engine.internal.trial.Evaluation;
import org.borrowkit.engine.internal.trial.Region;
import org.borrowkit.engine.internal.trial.TrialData;

/** What a method does in a trial of one arm. */
public final class OneArmEvaluation implements Evaluation {
  private final OneArmTrial trial;
  private final Design design;
  private final Procedure procedure;
  private final Better better;
  private final Supplier<ResultRegion> region;

  OneArmEvaluation(OneArmTrial trial, Procedure procedure) {
    this.trial = trial;
    this.design = trial.design();
    this.procedure = procedure;
    this.better = design.hypothesis().better();
    this.region = Lazy.of(() -> new RegionSearch(trial, procedure, design.treatment()).find());
  }

  /** Returns the results that succeed, at the planned size. */
  public ResultRegion region() {
    return region.get();
  }

  @Override
  public Design design() {
    return design;
  }

  @Override
  public double rejectionProbability(double control, double effect) {
    Failures.stopIfInterrupted();
    return region().probability(design.treatmentValue(control, effect));
  }

  /** Only rounding is left, and for a continuous result that of the region's ends. */
  @Override
  public double worstError() {
    return isCounts() ? 1e-13 : 1e-10;
  }

  @Override
  public List<String> warnings() {
    if (region().isOneTail(better)) {
      return List.of();
    }
    return List.of(
        "A better result can fail where a worse one succeeds: the trial succeeds at results "
            + region().pieces().stream().map(this::describe).collect(Collectors.joining(", and "))
            + ". The probabilities allow for this. A fixed prior under the rule posterior or cdc gives one tail.");
  }

  @Override
  public Optional<Region> discreteRegion(Interval controls) {
    return isCounts() ? Optional.of(region()) : Optional.empty();
  }

  @Override
  public List<Table> boundaries(List<Double> controls, DoubleConsumer progress) {
    ResultTable.Rows pieces = Regions.TABLE.rows();
    int number = 0;
    for (ResultRegion.Piece piece : region().pieces()) {
      pieces
          .add()
          .set(Regions.PIECE, ++number)
          .setIfFinite(Regions.FROM, region().possible(piece.from()))
          .setIfFinite(Regions.TO, region().possible(piece.to()));
    }
    if (trial.reference().isEmpty()) {
      return List.of(pieces.build());
    }
    Optional<Double> level = plainLevel(region());
    ResultTable.Rows threshold = Boundaries.TABLE.rows();
    threshold
        .add()
        .set(Boundaries.CONTROL_OBSERVED, trial.reference().getAsDouble())
        .setIfFinite(Boundaries.Z, level.map(kappa -> -Gaussian.quantile(kappa)).orElse(Double.NaN))
        .set(Boundaries.KAPPA, level)
        .set(Boundaries.GAMMA, level.flatMap(any -> pooledThreshold()))
        .set(Boundaries.TREATMENT_CRITICAL, region().critical(better))
        .set(Boundaries.MONOTONE, region().isOneTail(better));
    return List.of(threshold.build(), pieces.build());
  }

  @Override
  public List<Table> boundariesNear(TrialData data) {
    return List.of();
  }

  @Override
  public Evidence evidence(TrialData data) {
    return judge(data).evidence(data.treatment().result());
  }

  @Override
  public boolean rejects(TrialData data) {
    return judge(data).rejects(data.treatment().result());
  }

  @Override
  public Critical critical(TrialData data) {
    ResultRegion observed =
        new RegionSearch(trial, procedure, design.treatment().withSize(data.treatment().size()))
            .find();
    Double level = null;
    if (trial.can(Capability.P_VALUE) && isCounts()) {
      OptionalDouble applied = CountLevel.of(procedure.rule(), evidence(data));
      level = applied.isPresent() ? applied.getAsDouble() : null;
    } else if (trial.can(Capability.P_VALUE)) {
      level = plainLevel(observed).orElse(null);
    }
    return new Critical(level, observed.critical(better).orElse(null), observed.isOneTail(better));
  }

  @Override
  public EffectPosterior effectPosterior(TrialData data) {
    EffectScale scale = design.hypothesis().scale();
    return new EffectPosterior(
        design,
        ArmPosterior.of(trial.comparator(procedure), scale),
        ArmPosterior.of(
            Analyser.posterior(
                design.treatmentArm(),
                trial.armPrior(trial.forEstimates(procedure)),
                data.treatment()),
            scale));
  }

  @Override
  public Estimator estimator(List<Scenario> truths) {
    Procedure reported = trial.forEstimates(procedure);
    return new OneArmEstimator(
        design,
        trial.comparator(reported),
        trial.armPrior(reported),
        truths,
        (effect, rule) ->
            trial
                    .with(design.withMargin(effect))
                    .prepare(
                        new Procedure(
                            reported.controlPrior(),
                            reported.treatmentPrior(),
                            rule,
                            Interval.UNIT))
                    .region()
                ::probability);
  }

  @Override
  public int simulate(Scenario truth, int draws, RandomGenerator random) {
    double theta = design.treatmentValue(truth.control(), truth.effect());
    Judge judge = trial.judge(procedure, design.treatmentSize());
    Map<Double, Boolean> byCount = new HashMap<>();
    int rejections = 0;
    for (int i = 0; i < draws; i++) {
      double result = design.treatmentArm().simulate(theta, design.treatmentSize(), random);
      rejections +=
          (isCounts() ? byCount.computeIfAbsent(result, judge::rejects) : judge.rejects(result))
              ? 1
              : 0;
    }
    return rejections;
  }

  /** Returns the least level at which the p-value gives a region, if that is one tail. */
  private Optional<Double> plainLevel(ResultRegion found) {
    if (!found.isOneTail(better)) {
      return Optional.empty();
    }
    Judge judge = trial.judge(procedure, found.arm().size());
    return found
        .critical(better)
        .map(result -> judge.evidence(result).pValue())
        .or(() -> Optional.of(found.pieces().isEmpty() ? 0.0 : 1.0));
  }

  /** Returns the probability of the null at the critical result, under full borrowing. */
  private Optional<Double> pooledThreshold() {
    return design
        .pooledData()
        .map(pooled -> FixedPrior.of(design.controlArm().updateVague(pooled, 1)))
        .map(
            prior ->
                trial.judge(
                    new Procedure(prior, prior, procedure.rule(), Interval.UNIT),
                    design.treatmentSize()))
        .flatMap(
            judge ->
                region()
                    .critical(better)
                    .map(result -> judge.evidence(result).probabilityOfNull()));
  }

  private String describe(ResultRegion.Piece piece) {
    if (Double.isInfinite(piece.from())) {
      return "up to " + Decimals.brief(piece.to());
    }
    return "from "
        + Decimals.brief(piece.from())
        + (Double.isInfinite(piece.to()) ? " up" : " to " + Decimals.brief(piece.to()));
  }

  private Judge judge(TrialData data) {
    return trial.judge(procedure, data.treatment().size());
  }

  private boolean isCounts() {
    return design.treatment() instanceof CountArm;
  }
}
