package org.borrowkit.engine.internal.stages.calibration;

import java.util.List;
import java.util.Optional;
import org.borrowkit.api.Interval;
import org.borrowkit.engine.internal.method.Method;
import org.borrowkit.engine.internal.trial.Evaluation;

/**
 * A method after calibration in one design.
 *
 * @param obstacle why the target cannot be met; the method is then the nearest that came to it
 * @param evaluation the method's, if the search has left one
 */
public record Calibrated(
    Method method, List<Value> values, Optional<String> obstacle, Optional<Evaluation> evaluation) {
  Calibrated(Method method, List<Value> values, Optional<String> obstacle) {
    this(method, values, obstacle, Optional.empty());
  }

  /**
   * A setting that calibration chose.
   *
   * @param step for counts, the values that give the same rejection region
   * @param binds false if even the greatest possible value meets the target
   */
  public record Value(String setting, double value, Optional<Interval> step, boolean binds) {}
}
