package org.borrowkit.engine.internal.stages;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;
import org.borrowkit.engine.internal.shared.CurveTables.Oc;
import org.borrowkit.engine.internal.shared.Fields;
import org.borrowkit.engine.internal.shared.ResultTable;

/** Writes {@code oc}: type I error, power and frequentist risk against the true control value. */
public final class CurveStage implements Stage {

  @Inject
  CurveStage() {}

  @Override
  public String name() {
    return "operating characteristics";
  }

  @Override
  public void evaluate(MethodRun method, StageOutput output) {
    List<Double> effects = method.effects();
    List<double[]> curves = new ArrayList<>();
    for (double effect : effects) {
      curves.add(method.curve(effect));
      output.progress((double) curves.size() / effects.size());
    }

    ResultTable.Rows rows = Oc.TABLE.rows();
    for (int i = 0; i < method.controlValues().size(); i++) {
      for (int j = 0; j < effects.size(); j++) {
        if (method.isPossible(method.controlValues().get(i), effects.get(j))) {
          double reject = curves.get(j)[i];
          rows.add()
              .set(Fields.CONTROL, method.controlValues().get(i))
              .set(Fields.EFFECT, effects.get(j))
              .set(Fields.REJECT, reject)
              .set(Oc.RISK, method.design().risk(effects.get(j), reject));
        }
      }
    }
    output.add(rows);
  }
}
