package org.borrowkit.engine.internal.stages;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.Column;
import org.borrowkit.api.ExternalStudy;
import org.borrowkit.api.Hypothesis;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Table;
import org.borrowkit.api.distribution.Conjugate;
import org.borrowkit.engine.internal.bind.Plan;
import org.borrowkit.engine.internal.exact.Design;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;

/** Writes {@code design} and {@code external}, so that the tables alone tell the whole study. */
public final class DesignStage implements Stage {
  private static final List<Column> DESIGN =
      List.of(
          Column.text("outcome", "Outcome model"),
          Column.text("result", "Kind of result"),
          Column.text("effect_scale", "Effect"),
          Column.text("better", "Better"),
          Column.number("margin", "Margin"),
          Column.probability("alpha", "One-sided alpha"),
          Column.number("n_control", "Control patients"),
          Column.number("n_treatment", "Treatment patients"),
          Column.number("no_conflict_control", "Control value of no conflict"),
          Column.number("n_external", "External patients"),
          Column.number("control_from", "Least control value"),
          Column.number("control_to", "Greatest control value"));
  private static final List<Column> EXTERNAL =
      List.of(
          Column.text("study", "Study").asKey(),
          Column.number("n", "Worth in control patients"),
          Column.number("estimate", "Estimate"),
          Column.number("lower", "Lower 95% limit"),
          Column.number("upper", "Upper 95% limit"));

  @Inject
  DesignStage() {}

  @Override
  public String name() {
    return "design";
  }

  @Override
  public void describeStudy(Plan plan, StageOutput output) {
    Design design = plan.design();
    ArmModel arm = design.controlArm();
    Hypothesis hypothesis = design.hypothesis();
    Interval range = plan.scenarios().controlRange();
    output.add(
        Table.builder("design", "The design", DESIGN)
            .row(
                plan.outcomeId(),
                design.isCounts() ? "count" : "continuous",
                hypothesis.scale().name().toLowerCase(Locale.ROOT),
                hypothesis.better().name().toLowerCase(Locale.ROOT),
                hypothesis.margin(),
                design.alpha(),
                design.controlPatients(),
                design.treatmentPatients(),
                design.noConflictControl(),
                design.pooledData().map(pooled -> pooled.size() / arm.size(1)).orElse(null),
                range.lower(),
                range.upper())
            .build());
    if (design.externalStudies().isEmpty()) {
      return;
    }
    Table.Builder external = Table.builder("external", "External studies", EXTERNAL);
    for (ExternalStudy study : design.externalStudies()) {
      Conjugate alone = arm.updateVague(study.data(), 1);
      double estimate = arm.estimate(study.data());
      external.row(
          study.label(),
          study.data().size() / arm.size(1),
          estimate,
          alone.isProper() ? Math.min(estimate, alone.quantile(0.025)) : null,
          alone.isProper() ? Math.max(estimate, alone.quantile(0.975)) : null);
    }
    output.add(external.build());
  }
}
