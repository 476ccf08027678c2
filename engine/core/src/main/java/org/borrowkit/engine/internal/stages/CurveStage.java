package org.borrowkit.engine.internal.stages;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;

/** Writes {@code oc}: type I error, power and frequentist risk against the true control value. */
public final class CurveStage implements Stage {
  private static final List<Column> COLUMNS =
      List.of(
          Column.number("control", "True control value").asKey(),
          Column.number("effect", "True effect").asKey(),
          Column.probability("reject", "Probability of rejection"),
          Column.probability("risk", "Frequentist risk"));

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
    double alpha = method.alpha();
    Table.Builder table = Table.builder("oc", "Operating characteristics", COLUMNS);
    for (int i = 0; i < method.controlValues().size(); i++) {
      for (int j = 0; j < effects.size(); j++) {
        if (method.isPossible(method.controlValues().get(i), effects.get(j))) {
          double reject = curves.get(j)[i];
          double risk =
              method.hypothesis().isNull(effects.get(j))
                  ? (1 - alpha) * reject
                  : alpha * (1 - reject);
          table.row(method.controlValues().get(i), effects.get(j), reject, risk);
        }
      }
    }
    output.add(table.build());
  }
}
