package org.borrowkit.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The values of declared settings, already checked against their types and ranges. Immutable. */
public final class Settings {
  private final Map<String, Object> values;

  private Settings(Map<String, Object> values) {
    this.values = values;
  }

  /** Returns settings without any value, to build on with {@link #with}. */
  public static Settings empty() {
    return new Settings(Map.of());
  }

  /** Returns a copy with one value set. The value is not checked. */
  public <T> Settings with(Setting<T> setting, T value) {
    Map<String, Object> copy = new HashMap<>(values);
    copy.put(setting.name(), value);
    return new Settings(copy);
  }

  /**
   * Returns the value of a setting that is required or has a default.
   *
   * @throws IllegalArgumentException if it has none: it is optional, replaced or undeclared
   */
  public <T> T get(Setting<T> setting) {
    return find(setting)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the setting '" + setting + "' has no value: is it listed in settings()?"));
  }

  /** Returns the value of a setting, if it has one. */
  @SuppressWarnings("unchecked") // with() stores each value under a setting of its type.
  public <T> Optional<T> find(Setting<T> setting) {
    return Optional.ofNullable((T) values.get(setting.name()))
        .filter(value -> !(setting.kind() == Setting.Kind.NUMBER && value instanceof List<?>));
  }

  /**
   * Returns the numbers of a {@link Setting#numberOrList}, if it was given a list.
   *
   * @since 1.1
   */
  public Optional<List<Double>> findList(Setting<Double> setting) {
    return values.get(setting.name()) instanceof List<?> list
        ? Optional.of(list.stream().map(Double.class::cast).toList())
        : Optional.empty();
  }
}
