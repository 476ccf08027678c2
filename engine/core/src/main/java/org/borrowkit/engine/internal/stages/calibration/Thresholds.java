package org.borrowkit.engine.internal.stages.calibration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.borrowkit.api.CountArmModel;
import org.borrowkit.api.DecisionRule;
import org.borrowkit.api.Evidence;
import org.borrowkit.api.Interval;
import org.borrowkit.api.RuleFactory;
import org.borrowkit.api.Setting;
import org.borrowkit.engine.internal.exact.Boundary;
import org.borrowkit.engine.internal.exact.CountBoundary;
import org.borrowkit.engine.internal.exact.CountDistribution;
import org.borrowkit.engine.internal.exact.Design;
import org.borrowkit.engine.internal.exact.Extremes;
import org.borrowkit.engine.internal.exact.Procedure;
import org.borrowkit.engine.internal.exact.RejectionRow;
import org.borrowkit.engine.internal.method.Method;
import org.borrowkit.engine.internal.shared.Decimals;
import org.borrowkit.engine.internal.shared.Failures;

/** One method in one design, at any value of its rule's threshold. For one thread. */
final class Thresholds {
  /** Posterior probabilities underflow not far below this. */
  private static final double LEAST = 1e-250;

  private static final int MAX_REMEMBERED_RESULTS = 100_000;
  private static final double VISIBLE_ERROR = 1e-6;

  final Design design;
  final Setting<Double> setting;
  final Interval range;

  private final Interval controls;
  private final Method method;
  private final Optional<Double> powerControl;
  private final Map<Long, Evidence> evidenceByCounts = new HashMap<>();
  private final Map<List<RejectionRow>, Extremes.Point> errorByRegion = new HashMap<>();
  private final NavigableMap<Double, Double> errorByLevel = new TreeMap<>();

  /** The method at one threshold. Its region is empty for a continuous outcome. */
  record Trial(double level, Boundary boundary, List<RejectionRow> region) {}

  /**
   * Prepares a method whose rule has a threshold.
   *
   * @param powerControl if given, counts that neither it nor the control range can produce are left
   *     out of regions
   */
  Thresholds(Design design, Interval controls, Method method, Optional<Double> powerControl) {
    this.design = design;
    this.controls = controls;
    this.method = method;
    this.powerControl = powerControl;
    this.setting = method.rule().factory().threshold().orElseThrow();
    Interval allowed = allowed(setting);
    double lowest = Math.max(LEAST, allowed.lower());
    double highest = allowed.upper();
    Optional<RuleFactory.Caps> caps = method.rule().factory().caps();
    if (caps.isPresent() && caps.get().upper().name().equals(setting.name())) {
      lowest = Math.max(lowest, method.rule().settings().get(caps.get().lower()));
    } else if (caps.isPresent() && caps.get().lower().name().equals(setting.name())) {
      highest = Math.min(highest, method.rule().settings().get(caps.get().upper()));
    }
    this.range = Interval.closed(Math.min(lowest, highest), highest);
  }

  /** Returns the levels that a setting takes, as a closed interval. */
  static Interval allowed(Setting<Double> setting) {
    Interval range = setting.range();
    double lower = Math.max(0, range.lower());
    double upper = Math.min(1, range.upper());
    return Interval.closed(
        range.contains(lower) ? lower : Math.max(LEAST, Math.nextUp(lower)),
        range.contains(upper) ? upper : upper * (1 - 1e-9));
  }

  /** Returns the name of the lower cap, if that is what ends the range. */
  Optional<String> limitingCap() {
    return method
        .rule()
        .factory()
        .caps()
        .map(RuleFactory.Caps::lower)
        .filter(cap -> !cap.name().equals(setting.name()))
        .filter(cap -> method.rule().settings().get(cap) == range.lower())
        .map(Setting::name);
  }

  Method method(double level) {
    return method.withRuleSettings(method.rule().settings().with(setting, level));
  }

  Trial trial(double level) {
    Procedure procedure = method(level).procedure();
    if (!design.isCounts()) {
      return new Trial(level, Boundary.of(design, procedure), List.of());
    }
    Boundary boundary =
        Boundary.of(
            design,
            new Procedure(
                procedure.controlPrior(),
                procedure.treatmentPrior(),
                new Remembering(procedure.rule()),
                procedure.caps()));
    return new Trial(level, boundary, region((CountBoundary) boundary));
  }

  Extremes.Point maxError(Trial trial) {
    Extremes.Point error =
        design.isCounts()
            ? errorByRegion.computeIfAbsent(trial.region(), region -> maxError(trial.boundary()))
            : maxError(trial.boundary());
    errorByLevel.put(trial.level(), error.value());
    return error;
  }

  /** Fails if a search came to an end of the range because the threshold works the wrong way. */
  void checkDirection() {
    // A rule that always or never rejected shows its direction only at the other end.
    if (errorByLevel.values().stream().allMatch(error -> error > 1 - VISIBLE_ERROR)) {
      maxError(trial(range.upper()));
    } else if (errorByLevel.values().stream().allMatch(error -> error < VISIBLE_ERROR)) {
      maxError(trial(range.lower()));
    }
    Map.Entry<Double, Double> low = errorByLevel.firstEntry();
    Map.Entry<Double, Double> high = errorByLevel.lastEntry();
    if (low.getValue() > high.getValue() + VISIBLE_ERROR) {
      throw new Failures.Explained(
          "it cannot be calibrated: its rule's threshold works in the wrong direction. Raising "
              + setting.name()
              + " must reject more, but the type I error falls from "
              + describe(low)
              + " to "
              + describe(high)
              + ". The plugin's threshold() must name a level like alpha, not one like 1 - alpha");
    }
  }

  private static String describe(Map.Entry<Double, Double> errorAtLevel) {
    return Decimals.percent(errorAtLevel.getValue())
        + " at "
        + Decimals.brief(errorAtLevel.getKey());
  }

  /** Returns the greatest type I error in just the way that the summary will. */
  double reportedError(double level) {
    return maxError(Boundary.of(design, method(level).procedure())).value();
  }

  private Extremes.Point maxError(Boundary boundary) {
    return Extremes.maximum(design, boundary, controls, design.hypothesis().margin());
  }

  private List<RejectionRow> region(CountBoundary boundary) {
    CountArmModel arm = (CountArmModel) design.controlArm();
    double size = design.controlSize();
    int first = 0;
    int last = (int) arm.maxCount(size);
    if (powerControl.isPresent() || Double.isInfinite(arm.maxCount(size))) {
      double control = powerControl.orElse(controls.lower());
      first = CountDistribution.of(arm, Math.min(control, controls.lower()), size).first();
      last = CountDistribution.of(arm, Math.max(control, controls.upper()), size).last();
    }
    return IntStream.rangeClosed(first, last).mapToObj(boundary::row).toList();
  }

  /** Nearby thresholds ask about the same results, whose probabilities are the costly part. */
  private final class Remembering implements DecisionRule {
    private final DecisionRule rule;

    Remembering(DecisionRule rule) {
      this.rule = rule;
    }

    @Override
    public boolean rejects(Evidence evidence) {
      // An odd multiplier keeps the keys' hash codes apart along the table's diagonals.
      long counts =
          ((long) evidence.controlArm().result()) * 2_654_435_761L
              + (long) evidence.treatmentArm().result();
      Evidence known = evidenceByCounts.get(counts);
      if (known == null && evidenceByCounts.size() < MAX_REMEMBERED_RESULTS) {
        evidenceByCounts.put(counts, evidence);
      }
      return rule.rejects(known == null ? evidence : known);
    }

    @Override
    public boolean isMonotone() {
      return rule.isMonotone();
    }
  }
}
