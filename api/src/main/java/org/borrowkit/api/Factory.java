package org.borrowkit.api;

import java.util.List;

/**
 * What all plugin factories declare. Validation, error messages, {@code borrowkit plugins} and the
 * JSON Schema come from this alone. A factory needs a public constructor without parameters.
 */
public interface Factory {
  /** Returns the name used in study files: lower-case letters, digits and hyphens. */
  String id();

  /** Returns one sentence of help. */
  String help();

  /** Returns the settings, in the order in which to show them. */
  default List<Setting<?>> settings() {
    return List.of();
  }
}
