package org.borrowkit.api;

import java.util.List;

/** Provides an outcome model. Every prior and rule that is defined for it then works with it. */
public interface OutcomeFactory extends Factory {
  /** Returns how the effect compares the arms. */
  EffectScale effectScale();

  /** Returns the columns of a table of external studies. The engine adds {@code study}. */
  List<Setting<?>> externalColumns();

  /** Returns the keys of a finished arm under {@code observed}. The engine adds {@code n}. */
  List<Setting<?>> observedSettings();

  /** Returns the parameters of a conjugate component. The engine adds {@code weight}. */
  List<Setting<Double>> componentSettings();

  /**
   * Creates the model.
   *
   * @throws SettingsException if the settings do not suit each other or the hypothesis
   */
  OutcomeModel create(Settings settings, Hypothesis hypothesis);
}
