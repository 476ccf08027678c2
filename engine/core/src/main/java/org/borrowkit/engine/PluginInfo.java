package org.borrowkit.engine;

import java.util.List;
import org.borrowkit.api.Setting;

/**
 * One provider in a plugin.
 *
 * @param kind what it provides
 * @param id its name in study files; for a listener, its class
 * @param help its sentence of help
 * @param settings its declared settings
 * @param source the file name of its jar, or of its class folder
 * @param version its jar's {@code Implementation-Version}, or an empty string
 */
public record PluginInfo(
    Kind kind, String id, String help, List<Setting<?>> settings, String source, String version) {
  /** What a provider provides. */
  public enum Kind {
    /** An outcome model. */
    OUTCOME,
    /** A prior. */
    PRIOR,
    /** A decision rule. */
    RULE,
    /** A measure. */
    MEASURE,
    /** An event listener. */
    LISTENER
  }

  /** Copies the list. */
  public PluginInfo {
    settings = List.copyOf(settings);
  }
}
