package org.borrowkit.engine.internal.trial.twoarm;

import org.borrowkit.engine.internal.exact.Design;
import org.borrowkit.engine.internal.exact.Procedure;
import org.borrowkit.engine.internal.shared.ResultTable;
import org.borrowkit.engine.internal.shared.StudyTables.TrialDesign;
import org.borrowkit.engine.internal.trial.Evaluation;

/** Two arms with continuous results. */
final class ContinuousTrial extends TwoArmTrial {
  ContinuousTrial(Design design) {
    super(design);
  }

  @Override
  public Evaluation prepare(Procedure procedure) {
    return new ContinuousEvaluation(design(), procedure);
  }

  @Override
  public void describe(ResultTable.Row row) {
    row.set(TrialDesign.RESULT, "continuous").set(TrialDesign.KIND, TrialDesign.TWO_ARMS);
  }
}
