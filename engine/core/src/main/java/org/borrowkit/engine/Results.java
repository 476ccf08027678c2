package org.borrowkit.engine;

import java.util.List;
import java.util.Optional;
import org.borrowkit.api.Table;

/** Everything that a run computed, with what is needed to repeat it. Immutable. */
public interface Results extends Check {
  /** Returns the study's title, or an empty string. */
  String title();

  /** Returns the tables, in a fixed order. */
  List<Table> tables();

  /** Returns the text of the study file, if the study came from one. */
  Optional<String> studyText();

  /** Returns the table of a name, such as {@code oc}, if the study asked for it. */
  default Optional<Table> findTable(String name) {
    return tables().stream().filter(table -> table.name().equals(name)).findFirst();
  }

  /**
   * Returns the table of a name, such as {@code summary}.
   *
   * @throws IllegalArgumentException if there is none
   */
  default Table table(String name) {
    return findTable(name)
        .orElseThrow(() -> new IllegalArgumentException("no table '" + name + "' in " + tables()));
  }
}
