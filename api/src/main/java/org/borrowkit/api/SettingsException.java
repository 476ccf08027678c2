package org.borrowkit.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Thrown by a factory to refuse settings that make no sense together, or for this study. The engine
 * adds the file, line and key, and stops before computing anything.
 */
public final class SettingsException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable String setting;

  /** Refuses the plugin as a whole. The reason is a lower-case phrase that says what is allowed. */
  public SettingsException(String reason) {
    super(reason);
    this.setting = null;
  }

  /** Refuses one setting. The reason is a lower-case phrase that says what is allowed. */
  public SettingsException(Setting<?> setting, String reason) {
    super(reason);
    this.setting = setting.name();
  }

  /** Returns the name of the setting at fault. */
  public Optional<String> setting() {
    return Optional.ofNullable(setting);
  }
}
