package org.borrowkit.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.borrowkit.api.Table;
import org.borrowkit.api.event.Event;

/** What validation found in a study that can be run. */
public interface Check {
  /** Returns the study with every default filled in, as maps, lists, strings, numbers and flags. */
  Map<String, Object> resolvedStudy();

  /** Returns the warnings, in the order in which they are published. */
  List<Event.Warning> warnings();

  /** Returns the methods that failed because of a plugin, rather than of the study. */
  List<Event.MethodFailed> failures();

  /** Returns the providers that the study uses. */
  List<PluginInfo> plugins();

  /** Returns the files that were read, the study file first. */
  List<InputFile> inputs();

  /**
   * Returns the result table {@code external-source}, if there are external data: where they came
   * from, and how much they hold.
   *
   * @since 1.1
   */
  default Optional<Table> externalSource() {
    return Optional.empty();
  }
}
