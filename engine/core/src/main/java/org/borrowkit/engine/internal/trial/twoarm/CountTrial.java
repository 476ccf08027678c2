package org.borrowkit.engine.internal.trial.twoarm;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.borrowkit.api.DecisionRule;
import org.borrowkit.api.Evidence;
import org.borrowkit.engine.internal.exact.CountArm;
import org.borrowkit.engine.internal.exact.Design;
import org.borrowkit.engine.internal.exact.Procedure;
import org.borrowkit.engine.internal.method.Method;
import org.borrowkit.engine.internal.shared.ResultTable;
import org.borrowkit.engine.internal.shared.StudyTables.TrialDesign;
import org.borrowkit.engine.internal.trial.Evaluation;

/** Two arms whose results are counts. */
final class CountTrial extends TwoArmTrial {
  private static final int MAX_REMEMBERED_RESULTS = 100_000;

  private final CountArm control;

  CountTrial(Design design, CountArm control) {
    super(design);
    this.control = control;
  }

  @Override
  public Evaluation prepare(Procedure procedure) {
    return new CountEvaluation(design(), control, procedure);
  }

  @Override
  public Function<Method, Evaluation> sharingPriors() {
    Map<Long, Evidence> evidenceByCounts = new HashMap<>();
    return method -> {
      Procedure procedure = method.procedure();
      return prepare(
          new Procedure(
              procedure.controlPrior(),
              procedure.treatmentPrior(),
              new Remembering(procedure.rule(), evidenceByCounts),
              procedure.caps()));
    };
  }

  @Override
  public void describe(ResultTable.Row row) {
    row.set(TrialDesign.RESULT, "count").set(TrialDesign.KIND, TrialDesign.TWO_ARMS);
  }

  /** Nearby thresholds ask about the same results, whose probabilities are the costly part. */
  private record Remembering(DecisionRule rule, Map<Long, Evidence> evidenceByCounts)
      implements DecisionRule {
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
