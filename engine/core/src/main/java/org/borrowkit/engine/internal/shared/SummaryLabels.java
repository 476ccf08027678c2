package org.borrowkit.engine.internal.shared;

import java.util.regex.Pattern;

/** Recognises the label of a row that sums up the external studies rather than being one. */
public final class SummaryLabels {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?iU)\\W*((grand |sub-? ?)?totals?|totale|totaal|totalt|sum|summe|somme|suma|gesamt"
              + "|insgesamt|overall|pooled|combined|all|average|mean|合計|合计|итого)"
              + "( (studies|trials|patients|total|estimate))?\\W*(\\(.*\\))?");

  private SummaryLabels() {}

  public static boolean matches(String label) {
    return label.length() < 100 && SUMMARY.matcher(label).matches();
  }

  public static String refusal(String label) {
    return "'"
        + label
        + "' looks like a summary of the other rows, whose patients would count twice;"
        + " remove the row, or rename it if it is a study";
  }
}
