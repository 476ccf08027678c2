package org.borrowkit.report.internal;

import org.borrowkit.api.Table;

/** The row of the table {@code design}. */
record Trial(
    boolean counts,
    boolean higherIsBetter,
    double margin,
    double alpha,
    double noConflict,
    boolean hasExternal,
    double controlFrom,
    double controlTo,
    double controlPatients) {

  static Trial of(Table.Row design) {
    return new Trial(
        design.text("result").equals("count"),
        design.text("better").equals("higher"),
        design.number("margin"),
        design.number("alpha"),
        design.number("no_conflict_control"),
        design.cell("n_external") != null,
        design.number("control_from"),
        design.number("control_to"),
        design.number("n_control"));
  }

  boolean isNull(double effect) {
    return higherIsBetter ? effect <= margin : effect >= margin;
  }

  String noConflictLabel() {
    return hasExternal ? "external mean" : "no conflict";
  }

  String alphaLabel() {
    return "α " + Words.level(alpha);
  }

  String range() {
    return controlFrom == controlTo
        ? "at the true control value " + Words.given(controlFrom)
        : "for every true control value from "
            + Words.given(controlFrom)
            + " to "
            + Words.given(controlTo);
  }
}
