package org.borrowkit.engine.internal.stages.calibration;

import java.util.List;
import java.util.Optional;
import org.borrowkit.api.Interval;
import org.borrowkit.engine.internal.method.Method;

/**
 * A method after calibration in one design.
 *
 * @param obstacle why the target cannot be met; the method is then the nearest that came to it
 */
public record Calibrated(Method method, List<Value> values, Optional<String> obstacle) {
  /**
   * A setting that calibration chose.
   *
   * @param step for counts, the values that give the same rejection region
   * @param binds false if even the greatest possible value meets the target
   */
  public record Value(String setting, double value, Optional<Interval> step, boolean binds) {}
}
