package org.borrowkit.api.measure;

import org.borrowkit.api.Factory;
import org.borrowkit.api.Settings;
import org.borrowkit.api.SettingsException;

/** Provides a measure. A study asks for it by id, in its list of {@code measures}. */
public interface MeasureFactory extends Factory {
  /**
   * Creates the measure.
   *
   * @throws SettingsException if the settings make no sense together
   */
  Measure create(Settings settings);
}
