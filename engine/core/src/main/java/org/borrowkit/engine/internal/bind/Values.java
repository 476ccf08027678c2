package org.borrowkit.engine.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.SettingsException;
import org.borrowkit.engine.Problem;
import org.borrowkit.engine.internal.shared.Input;

/**
 * The checked values of some settings.
 *
 * @param raw by name: final values, but {@link Configured} for a prior and a list of {@code Values}
 *     for a list or components
 * @param literal the same as a study file would write them, defaults included
 * @param inputs where each was written
 */
record Values(
    Input input,
    List<Setting<?>> declared,
    Map<String, Object> raw,
    Map<String, Object> literal,
    Map<String, Input> inputs) {

  /** Returns settings that hold no prior and no components. */
  Settings settings() {
    return settings((setting, value) -> value);
  }

  /** Returns the settings, with each prior and list of components converted. */
  Settings settings(BiFunction<Setting<?>, Object, Object> convert) {
    Settings settings = Settings.empty();
    for (Setting<?> setting : declared) {
      Object value = raw.get(setting.name());
      if (value != null) {
        Object converted =
            switch (setting.kind()) {
              case LIST -> items(value).stream().map(item -> item.settings(convert)).toList();
              case PRIOR, COMPONENTS -> convert.apply(setting, value);
              default -> value;
            };
        settings = with(settings, setting, converted);
      }
    }
    return settings;
  }

  /** Returns what the named files hold, at any depth, since the literal has only their names. */
  List<Object> fileContents() {
    List<Object> contents = new ArrayList<>();
    for (Setting<?> setting : declared) {
      Object value = raw.get(setting.name());
      if (value instanceof Configured<?> prior) {
        contents.addAll(prior.values().fileContents());
      } else if (value != null && setting.kind() == Setting.Kind.LIST) {
        items(value).forEach(item -> contents.addAll(item.fileContents()));
      } else if (value != null && setting.kind() == Setting.Kind.JSON_FILE) {
        contents.add(value);
      }
    }
    return contents;
  }

  /** Returns where a setting was written, or the whole map if it was not. */
  Input inputOf(String name) {
    return inputs.getOrDefault(name, input);
  }

  /** Places a plugin's refusal at the setting that it names. */
  Problem problem(SettingsException refusal) {
    Input place = refusal.setting().map(this::inputOf).orElse(input);
    return new Problem(
        place.location().file(),
        place.location().line(),
        place.path(),
        String.valueOf(refusal.getMessage()));
  }

  static List<Values> items(Object list) {
    return ((List<?>) list).stream().map(Values.class::cast).toList();
  }

  @SuppressWarnings("unchecked") // The reader made the value for this setting's kind.
  private static Settings with(Settings settings, Setting<?> setting, Object value) {
    return settings.with((Setting<Object>) setting, value);
  }
}
