package org.borrowkit.engine.internal.stages.figures;

import jakarta.inject.Inject;
import java.util.List;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.Column;
import org.borrowkit.api.CountArmModel;
import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.bind.Plan;
import org.borrowkit.engine.internal.bind.Requests;
import org.borrowkit.engine.internal.exact.Analyser;
import org.borrowkit.engine.internal.exact.ContinuousSearch;
import org.borrowkit.engine.internal.exact.CountSearch;
import org.borrowkit.engine.internal.exact.Design;
import org.borrowkit.engine.internal.exact.Procedure;
import org.borrowkit.engine.internal.exact.RejectionRow;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;
import org.borrowkit.engine.internal.stages.BoundaryTables;

/**
 * Writes {@code observed-boundary}: the rejection boundary near the observed control arm. It is for
 * the arms' observed sizes, which are seldom the planned ones of {@code thresholds}.
 */
public final class ObservedBoundaryStage implements Stage {
  private static final String TABLE = "observed-boundary";
  private static final String TITLE = "Rejection boundaries at the observed sizes";
  private static final int STEPS_PER_SIDE = 12;
  private static final double STEP_IN_STANDARD_ERRORS = 0.2;
  private static final Column CONTROL = Column.number("control_observed", "Control result").asKey();

  @Inject
  ObservedBoundaryStage() {}

  @Override
  public String name() {
    return "observed boundary";
  }

  @Override
  public boolean appliesTo(Plan plan) {
    return plan.requests().observed().isPresent();
  }

  @Override
  public boolean isForSingleDesign() {
    return true;
  }

  @Override
  public void evaluate(MethodRun method, StageOutput output) {
    Requests.Observed observed = method.plan().requests().observed().orElseThrow();
    Design design = method.design();
    Procedure procedure = method.method().procedure();
    output.add(
        design.isCounts()
            ? counts(design, procedure, observed)
            : continuous(design, procedure, observed));
  }

  private static Table counts(Design design, Procedure procedure, Requests.Observed observed) {
    Analyser analyser = new Analyser(design, procedure);
    CountSearch search = new CountSearch(design, procedure);
    double size = observed.control().size();
    double greatest = ((CountArmModel) design.controlArm()).maxCount(size);
    Table.Builder table =
        Table.builder(
            TABLE, TITLE, List.of(CONTROL, BoundaryTables.CRITICAL, BoundaryTables.MONOTONE));
    for (int step = -STEPS_PER_SIDE; step <= STEPS_PER_SIDE; step++) {
      double count = observed.control().result() + step;
      if (count >= 0 && count <= greatest) {
        RejectionRow row =
            search.find(analyser.row(new ArmData(count, size), observed.treatment().size()));
        BoundaryTables.addCounts(table, count, row);
      }
    }
    return table.build();
  }

  private static Table continuous(Design design, Procedure procedure, Requests.Observed observed) {
    Analyser analyser = new Analyser(design, procedure);
    ArmData control = observed.control();
    double centre = design.link().apply(control.result());
    double error = 1 / Math.sqrt(control.size() * design.controlArm().informationOnLink(centre));
    Table.Builder table = Table.builder(TABLE, TITLE, List.of(CONTROL, BoundaryTables.CRITICAL));
    for (int step = -STEPS_PER_SIDE; step <= STEPS_PER_SIDE; step++) {
      double result =
          step == 0
              ? control.result()
              : design.link().inverse(centre + step * STEP_IN_STANDARD_ERRORS * error);
      ContinuousSearch search =
          new ContinuousSearch(
              analyser.row(new ArmData(result, control.size()), observed.treatment().size()));
      table.row(result, search.resultIfFinite(search.criticalMerit(procedure)));
    }
    return table.build();
  }
}
