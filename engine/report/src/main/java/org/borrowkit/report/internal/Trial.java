package org.borrowkit.report.internal;

import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.shared.Fields;
import org.borrowkit.engine.internal.shared.StudyTables.TrialDesign;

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
        TrialDesign.RESULT.text(design).equals("count"),
        TrialDesign.BETTER.text(design).equals("higher"),
        TrialDesign.MARGIN.number(design),
        TrialDesign.ALPHA.number(design),
        TrialDesign.NO_CONFLICT_CONTROL.number(design),
        TrialDesign.N_EXTERNAL.cell(design) != null,
        TrialDesign.CONTROL_FROM.number(design),
        TrialDesign.CONTROL_TO.number(design),
        Fields.N_CONTROL.number(design));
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
