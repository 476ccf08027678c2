package org.borrowkit.engine.internal.stages.figures;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.borrowkit.api.Column;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Table;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.distribution.Link;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;
import org.borrowkit.engine.internal.stages.PriorStage;

/** Writes {@code prior-density}: each fixed, proper prior, at points that follow its bends. */
public final class PriorDensityStage implements Stage {
  private static final int POINTS = 72;
  private static final int EVEN_STEPS = 8;
  private static final int KNOTS = 16;

  /** A density may be infinite at an end of its support, so the points stay this far inside. */
  private static final double INSET = 1e-3;

  private static final List<Column> COLUMNS =
      List.of(
          Column.number("control", "True control value").asKey(),
          Column.number("density", "Prior density"));

  @Inject
  PriorDensityStage() {}

  @Override
  public String name() {
    return "prior densities";
  }

  @Override
  public boolean isForSingleDesign() {
    return true;
  }

  @Override
  public void evaluate(MethodRun method, StageOutput output) {
    Optional<Distribution> prior = PriorStage.fixedPrior(method);
    if (prior.isEmpty()) {
      return;
    }
    DensityTrace trace = new DensityTrace(prior.get(), POINTS);
    Interval range = range(method);
    for (int i = 0; i <= EVEN_STEPS; i++) {
      trace.add(range.lower() + (range.upper() - range.lower()) * i / EVEN_STEPS);
    }
    trace.add(range.clamp(method.noConflictControl()));
    double[] knots = prior.get().knotsOnLink();
    int stride = (knots.length + KNOTS - 1) / KNOTS;
    for (int i = stride / 2; i < knots.length; i += stride) {
      trace.add(range.clamp(prior.get().link().inverse(knots[i])));
    }
    trace.refine();
    Table.Builder table = Table.builder("prior-density", "Prior densities", COLUMNS);
    for (int i = 0; i < trace.size(); i++) {
      table.row(trace.control(i), trace.density(i));
    }
    output.add(table.build());
  }

  /** Returns the study's control range, widened to hold the surroundings of no conflict. */
  private static Interval range(MethodRun method) {
    Interval controls = method.plan().scenarios().controlRange();
    double centre = method.noConflictControl();
    double reach = 3 * method.design().controlResolution(centre);
    double lower = Math.min(controls.lower(), centre - reach);
    double upper = Math.max(controls.upper(), centre + reach);
    Link link = method.design().link();
    double inset = INSET * (Math.min(upper, link.highest()) - Math.max(lower, link.lowest()));
    return Interval.closed(
        Math.max(lower, link.lowest() + inset), Math.min(upper, link.highest() - inset));
  }
}
