package org.borrowkit.engine.internal.stages;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.borrowkit.api.Column;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.bind.Calibration;
import org.borrowkit.engine.internal.exact.Extremes;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;
import org.borrowkit.engine.internal.shared.Decimals;
import org.jspecify.annotations.Nullable;

/** Writes {@code summary}: each method's headline figures, with the warnings that concern them. */
public final class SummaryStage implements Stage {
  /** The absolute error within which probabilities are promised. */
  public static final double ACCURACY = 1e-8;

  private static final String TABLE = "summary";
  private static final String TITLE = "Head to head";
  private static final List<Column> COLUMNS =
      List.of(
          Column.text("status", "Status"),
          Column.probability("max_type1", "Greatest type I error"),
          Column.number("max_type1_at", "Control value of the greatest type I error"),
          Column.probability("min_type1", "Least type I error"),
          Column.number("min_type1_at", "Control value of the least type I error"),
          Column.probability("type1_no_conflict", "Type I error at no conflict"),
          Column.number("power_effect", "Effect for power"),
          Column.probability("power_no_conflict", "Power at no conflict"),
          Column.probability("min_power", "Lowest power"),
          Column.number("min_power_at", "Control value of the lowest power"),
          Column.probability("alpha_low", "Lower cap"),
          Column.probability("alpha_up", "Upper cap"),
          Column.number("error", "Estimated numerical error"),
          Column.text("failure", "Cause of failure"));

  @Inject
  SummaryStage() {}

  @Override
  public String name() {
    return "summary";
  }

  @Override
  public void evaluate(MethodRun method, StageOutput output) {
    Extremes typeIError = method.typeIError();
    Double effect = method.plan().scenarios().powerEffect(method.hypothesis()).orElse(null);
    Optional<Extremes.Point> lowestPower =
        effect == null ? Optional.empty() : lowest(method, effect);
    Double typeIAtNoConflict = atNoConflict(method, method.hypothesis().margin());
    Double powerAtNoConflict = effect == null ? null : atNoConflict(method, effect);
    Optional<Interval> caps = method.method().caps();
    double error = method.boundary().worstError();
    output.add(
        Table.builder(TABLE, TITLE, COLUMNS)
            .row(
                "ok",
                typeIError.max(),
                typeIError.maxAt(),
                typeIError.min(),
                typeIError.minAt(),
                typeIAtNoConflict,
                effect,
                powerAtNoConflict,
                lowestPower.map(Extremes.Point::value).orElse(null),
                lowestPower.map(Extremes.Point::control).orElse(null),
                caps.map(Interval::lower).orElse(null),
                caps.map(Interval::upper).orElse(null),
                Decimals.round(error, 2),
                null)
            .build());

    if (caps.isPresent() && typeIError.max() > caps.get().upper() + ACCURACY) {
      output.warn(TABLE, exceededCap(method, typeIError, caps.get().upper()));
    }
    if (error > ACCURACY) {
      output.warn(
          TABLE,
          "The integrals missed their tolerance: probabilities may be off by "
              + Decimals.exact(Decimals.round(error, 1))
              + ".");
    }
    method.boundary().warnings().forEach(warning -> output.warn("thresholds", warning));
    method.method().rule().instance().warnings().forEach(warning -> output.warn(TABLE, warning));
  }

  @Override
  public void describeFailure(String cause, StageOutput output) {
    @Nullable Object[] cells = new Object[COLUMNS.size()];
    cells[0] = "failed";
    cells[cells.length - 1] = cause;
    output.add(Table.builder(TABLE, TITLE, COLUMNS).row(cells).build());
  }

  private static String exceededCap(MethodRun method, Extremes typeIError, double cap) {
    String remedy =
        method.planned().calibration().orElse(null) instanceof Calibration.MaxTypeIError
            ? " The calibration allows for this."
            : " For a cap that holds, give the method calibrate: {max-type1: "
                + Decimals.brief(cap)
                + "}.";
    return "The type I error reaches "
        + Decimals.percent(typeIError.max())
        + " at the control value "
        + Decimals.brief(typeIError.maxAt())
        + ", above the upper cap of "
        + Decimals.percent(cap)
        + ", because the p-value that the cap bounds is not exact for these data."
        + remedy;
  }

  private static @Nullable Double atNoConflict(MethodRun method, double effect) {
    double control = method.noConflictControl();
    return method.isPossible(control, effect) ? method.rejectionProbability(control, effect) : null;
  }

  private static Optional<Extremes.Point> lowest(MethodRun method, double effect) {
    double[] curve = method.curve(effect);
    return IntStream.range(0, curve.length)
        .filter(i -> !Double.isNaN(curve[i]))
        .mapToObj(i -> new Extremes.Point(curve[i], method.controlValues().get(i)))
        .min(Comparator.comparingDouble(Extremes.Point::value));
  }
}
