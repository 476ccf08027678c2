package org.borrowkit.engine.internal.stages.calibration;

import jakarta.inject.Inject;
import java.util.List;
import org.borrowkit.api.Column;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.bind.Calibration;
import org.borrowkit.engine.internal.bind.Plan;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;
import org.borrowkit.engine.internal.shared.Decimals;
import org.borrowkit.engine.internal.shared.Failures;

/** Tunes each method that asks for it, and writes {@code calibration}. */
public final class CalibrationStage implements Stage {
  private static final String TABLE = "calibration";
  private static final List<Column> COLUMNS =
      List.of(
          Column.text("setting", "Setting").asKey(),
          Column.number("value", "Calibrated value"),
          Column.number("value_from", "Same decisions from"),
          Column.number("value_to", "Same decisions up to"),
          Column.probability("target", "Target for the greatest type I error"),
          Column.text("like", "Like method"),
          Column.number("binds", "The target binds"));

  @Inject
  CalibrationStage() {}

  @Override
  public String name() {
    return "calibration";
  }

  @Override
  public boolean appliesTo(Plan plan) {
    return plan.methods().stream().anyMatch(method -> method.calibration().isPresent());
  }

  @Override
  public boolean changesMethod() {
    return true;
  }

  @Override
  public void evaluate(MethodRun method, StageOutput output) {
    if (method.planned().calibration().isEmpty()) {
      return;
    }
    Calibration calibration = method.planned().calibration().get();
    Calibrated calibrated = new Calibrator(method.plan()).at(method.design(), method.planned());
    if (calibrated.obstacle().isPresent()) {
      // Left standing, the method would pass for one that keeps its target.
      throw new Failures.Explained(calibrated.obstacle().get());
    }
    method.replaceMethod(calibrated.method());
    Table.Builder table = Table.builder(TABLE, "Calibrated settings", COLUMNS);
    for (Calibrated.Value value : calibrated.values()) {
      table.row(
          value.setting(),
          value.value(),
          value.step().map(Interval::lower).orElse(null),
          value.step().map(Interval::upper).orElse(null),
          calibration instanceof Calibration.MaxTypeIError goal ? goal.target() : null,
          calibration instanceof Calibration.Like like ? like.method() : null,
          calibration instanceof Calibration.Like ? null : value.binds() ? 1 : 0);
      if (calibration instanceof Calibration.MaxTypeIError goal) {
        explain(value, goal.target(), method.maxTypeIError(), output);
      }
    }
    output.add(table.build());
  }

  private static void explain(
      Calibrated.Value value, double target, double reached, StageOutput output) {
    String setting = value.setting() + " = " + Decimals.brief(value.value());
    if (!value.binds()) {
      output.warn(
          TABLE,
          "The target of "
              + Decimals.percent(target)
              + " does not bind: even at "
              + setting
              + " the greatest type I error is "
              + Decimals.percent(reached)
              + ".");
    } else if (reached == 0) {
      output.warn(
          TABLE,
          "At "
              + setting
              + " the trial cannot succeed: even its most extreme result exceeds the target of "
              + Decimals.percent(target)
              + ".");
    } else if (reached < 0.5 * target) {
      output.warn(
          TABLE,
          "At "
              + setting
              + " the greatest type I error is only "
              + Decimals.percent(reached)
              + ": the next larger rejection region already exceeds the target of "
              + Decimals.percent(target)
              + ".");
    }
  }
}
