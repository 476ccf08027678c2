package org.borrowkit.engine.internal.stages.decision.sizing;

import jakarta.inject.Inject;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.borrowkit.api.Column;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.bind.Plan;
import org.borrowkit.engine.internal.bind.Requests;
import org.borrowkit.engine.internal.exact.Boundary;
import org.borrowkit.engine.internal.exact.Design;
import org.borrowkit.engine.internal.exact.Extremes;
import org.borrowkit.engine.internal.exact.Procedure;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;
import org.borrowkit.engine.internal.shared.Decimals;
import org.borrowkit.engine.internal.stages.SummaryStage;
import org.borrowkit.engine.internal.stages.calibration.Calibrated;
import org.borrowkit.engine.internal.stages.calibration.Calibrator;

/** Writes {@code sample-size}: the smallest trial in which each method reaches the power. */
public final class SampleSizeStage implements Stage {
  private static final String TABLE = "sample-size";

  /**
   * Each size costs a calibrated method a whole search, so it stops at this many times the usual.
   */
  private static final int CALIBRATED_LIMIT_FACTOR = 20;

  private static final int LEAST_CALIBRATED_LIMIT = 1000;
  private static final int LEAST_SIZES_AHEAD = 20;
  private static final List<Column> COLUMNS =
      List.of(
          Column.number("n_control", "Control patients"),
          Column.number("n_treatment", "Treatment patients"),
          Column.probability("power", "Power"),
          Column.probability("max_type1", "Greatest type I error"),
          Column.number("patients_saved", "Patients saved against no borrowing"),
          Column.number("n_control_stable", "Control size from which power stays reached"),
          Column.number("n_control_checked", "Greatest control size checked"),
          Column.number("threshold", "Calibrated threshold at this size"),
          Column.probability("target_power", "Target power"),
          Column.number("control", "True control value"),
          Column.number("effect", "True effect"));

  @Inject
  SampleSizeStage() {}

  @Override
  public String name() {
    return "sample size";
  }

  @Override
  public boolean appliesTo(Plan plan) {
    return plan.requests().sampleSize().isPresent();
  }

  @Override
  public void evaluate(MethodRun method, StageOutput output) {
    Requests.SampleSize request = method.plan().requests().sampleSize().orElseThrow();
    Sizes sizes = new Sizes(method.design(), request);
    OptionalInt unborrowed = withoutBorrowing(sizes);
    int usual = unborrowed.orElse(Math.max(method.controlPatients(), method.treatmentPatients()));
    boolean calibrated = method.planned().calibration().isPresent();
    int limit =
        calibrated
            ? Math.min(
                sizes.limit(), Math.max(LEAST_CALIBRATED_LIMIT, CALIBRATED_LIMIT_FACTOR * usual))
            : sizes.limit();
    SizeSearch search = search(method, sizes, usual, output);
    SizeSearch.Found smallest = search.smallest(limit);
    Table.Builder table = Table.builder(TABLE, "Sample size", COLUMNS);
    if (smallest.size().isEmpty()) {
      output.warn(TABLE, unreached(request, smallest.checkedTo(), search.greatestPower()));
      table.row(
          null,
          null,
          null,
          null,
          null,
          null,
          smallest.checkedTo(),
          null,
          request.power(),
          request.control(),
          request.effect());
    } else {
      int size = smallest.size().getAsInt();
      SizeSearch.Found stable =
          search.stable(size, Math.max(size + LEAST_SIZES_AHEAD, unborrowed.orElse(0)), limit);
      Design design = sizes.design(size);
      Calibrated tuned = new Calibrator(method.plan()).at(design, method.planned());
      Boundary boundary = Boundary.of(design, tuned.method().procedure());
      Interval controls = method.plan().scenarios().controlRange();
      table.row(
          size,
          design.treatmentPatients(),
          boundary.rejectionProbability(request.control(), request.effect()),
          Extremes.maximum(design, boundary, controls, design.hypothesis().margin()).value(),
          unborrowed.isPresent()
              ? sizes.patients(unborrowed.getAsInt()) - sizes.patients(size)
              : null,
          stable.size().isPresent() ? stable.size().getAsInt() : null,
          stable.checkedTo(),
          tuned.values().isEmpty() ? null : tuned.values().get(tuned.values().size() - 1).value(),
          request.power(),
          request.control(),
          request.effect());
      explain(design, stable, unborrowed, boundary, output);
    }
    output.add(table.build());
  }

  private static OptionalInt withoutBorrowing(Sizes sizes) {
    IntFunction<SizeSearch.Power> powerAt =
        size -> {
          Design design = sizes.design(size);
          return new SizeSearch.Power(
              power(design, Procedure.withoutBorrowing(design), sizes), true);
        };
    return new SizeSearch(sizes, powerAt, false).smallest(sizes.limit()).size();
  }

  private static SizeSearch search(MethodRun method, Sizes sizes, int usual, StageOutput output) {
    Calibrator calibrator = new Calibrator(method.plan());
    IntFunction<SizeSearch.Power> powerAt =
        size -> {
          output.progress((double) size / (size + usual));
          Design design = sizes.design(size);
          Calibrated tuned = calibrator.forSizing(sizes.request(), design, method.planned());
          return new SizeSearch.Power(
              power(design, tuned.method().procedure(), sizes), tuned.obstacle().isEmpty());
        };
    return new SizeSearch(sizes, powerAt, method.planned().calibration().isPresent());
  }

  private static double power(Design design, Procedure procedure, Sizes sizes) {
    return Boundary.of(design, procedure)
        .rejectionProbability(sizes.request().control(), sizes.request().effect());
  }

  private static String unreached(Requests.SampleSize request, int limit, OptionalDouble best) {
    return "No control size up to "
        + limit
        + " reaches a power of "
        + Decimals.percent(request.power())
        + (best.isPresent()
            ? "; the most that was seen is "
                + Decimals.percent(Math.rint(1e6 * best.getAsDouble()) / 1e6)
                + "."
            : " and meets the calibration target.")
        + (request.varyBoth() ? "" : " The treatment arm was kept at its size: try vary: both.");
  }

  private static void explain(
      Design design,
      SizeSearch.Found stable,
      OptionalInt unborrowed,
      Boundary boundary,
      StageOutput output) {
    if (stable.size().isEmpty()) {
      output.warn(
          TABLE,
          "Power falls below the target again, and is below it at "
              + stable.checkedTo()
              + " controls, the most that were checked.");
    } else if (!design.isCounts() && stable.size().getAsInt() > design.controlPatients()) {
      output.warn(
          TABLE,
          "Power falls below the target again in larger trials, and stays above it only from "
              + stable.size().getAsInt()
              + " controls.");
    }
    if (unborrowed.isEmpty()) {
      output.warn(
          TABLE,
          "Without borrowing no size within the limits reaches the power, so there is no number of patients saved.");
    }
    if (boundary.worstError() > SummaryStage.ACCURACY) {
      output.warn(
          TABLE,
          "The integrals missed their tolerance: probabilities may be off by "
              + Decimals.exact(Decimals.round(boundary.worstError(), 1))
              + ".");
    }
  }
}
