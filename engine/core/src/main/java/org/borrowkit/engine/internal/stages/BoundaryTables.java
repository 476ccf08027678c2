package org.borrowkit.engine.internal.stages;

import java.util.OptionalInt;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.exact.RejectionRow;

/** What the tables of rejection boundaries share. The report draws them all in one way. */
public final class BoundaryTables {
  public static final Column CRITICAL =
      Column.number("treatment_critical", "Critical treatment result");
  public static final Column MONOTONE = Column.number("monotone", "Every better result rejects");

  private BoundaryTables() {}

  /** Adds to a table of the control count, {@link #CRITICAL} and {@link #MONOTONE}. */
  public static void addCounts(Table.Builder table, double control, RejectionRow row) {
    OptionalInt critical = row.criticalCount();
    table.row(control, critical.isPresent() ? critical.getAsInt() : null, row.isMonotone() ? 1 : 0);
  }
}
