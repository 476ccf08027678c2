package org.borrowkit.engine.internal.stages;

import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.pipeline.StageOutput;
import org.borrowkit.engine.internal.shared.ResultTables;

/** Keeps plugins' tables from the names that have a documented meaning. */
final class PluginTables {

  private PluginTables() {}

  static void add(Table table, StageOutput output) {
    if (ResultTables.named(table.name()).isPresent()) {
      output.failInPart("a plugin's table may not be named '" + table.name() + "'");
    } else {
      output.add(table);
    }
  }
}
