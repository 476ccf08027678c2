package org.borrowkit.engine.internal.bind;

import java.util.List;
import java.util.Optional;
import org.borrowkit.api.Hypothesis;
import org.borrowkit.api.Interval;
import org.borrowkit.engine.internal.exact.Design;

/**
 * The true values at which methods are evaluated.
 *
 * @param controls in increasing order
 * @param effects the margin, then the others in the study's order
 */
public record Scenarios(List<Double> controls, List<Double> effects) {
  /** Returns the interval over which the extremes of the type I error are taken. */
  public Interval controlRange() {
    return Interval.closed(controls.get(0), controls.get(controls.size() - 1));
  }

  /** Returns about how many rows the curves and the boundaries of some methods have together. */
  public double resultRows(Design design, int methods) {
    double thresholds = design.control().listedResults(controls);
    return methods * (thresholds + (double) controls.size() * effects.size());
  }

  /** Returns the first effect that belongs to the alternative, at which power is summarised. */
  public Optional<Double> powerEffect(Hypothesis hypothesis) {
    return effects.stream().filter(effect -> !hypothesis.isNull(effect)).findFirst();
  }
}
