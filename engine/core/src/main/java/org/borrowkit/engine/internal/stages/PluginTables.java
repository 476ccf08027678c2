package org.borrowkit.engine.internal.stages;

import java.util.Set;
import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.pipeline.StageOutput;

/** Keeps plugins' tables from the names that have a documented meaning. */
final class PluginTables {
  private static final Set<String> RESERVED =
      Set.of(
          "analysis",
          "assurance",
          "average",
          "calibration",
          "design",
          "estimation",
          "external",
          "mixtures",
          "observed-boundary",
          "oc",
          "power-curve",
          "prior-density",
          "priors",
          "sample-size",
          "summary",
          "sweep",
          "thresholds",
          "verify");

  private PluginTables() {}

  static void add(Table table, StageOutput output) {
    if (RESERVED.contains(table.name())) {
      output.failInPart("a plugin's table may not be named '" + table.name() + "'");
    } else {
      output.add(table);
    }
  }
}
