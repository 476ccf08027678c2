package org.borrowkit.engine.internal.trial.twoarm;

import java.util.List;
import org.borrowkit.engine.internal.exact.RejectionRow;
import org.borrowkit.engine.internal.trial.Region;

/** The treatment counts that reject, for one control count after another. */
record CountRegion(List<RejectionRow> rows) implements Region {
  @Override
  public boolean isNextTo(Region other) {
    long differences = 0;
    for (int i = 0; i < rows.size(); i++) {
      RejectionRow first = rows.get(i);
      RejectionRow second = ((CountRegion) other).rows.get(i);
      if (!first.equals(second)) {
        if (!first.isMonotone()
            || !second.isMonotone()
            || first.criticalCount().isEmpty()
            || second.criticalCount().isEmpty()) {
          return false;
        }
        differences +=
            Math.abs(first.criticalCount().getAsInt() - second.criticalCount().getAsInt());
      }
    }
    return differences == 1;
  }
}
