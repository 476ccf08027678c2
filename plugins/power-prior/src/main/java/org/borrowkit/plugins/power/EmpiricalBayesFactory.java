package org.borrowkit.plugins.power;

import org.borrowkit.api.Prior;
import org.borrowkit.api.PriorContext;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.Settings;
import org.borrowkit.api.SettingsException;

/** Provides {@code eb-power}. */
public final class EmpiricalBayesFactory implements PriorFactory {
  @Override
  public String id() {
    return "eb-power";
  }

  @Override
  public String help() {
    return "The power prior with the share that best explains the observed control arm.";
  }

  @Override
  public Prior create(Settings settings, PriorContext context) {
    if (!context.pooledPrior().isProper()) {
      throw new SettingsException(
          "these external data leave the power prior improper, so it has no marginal likelihood");
    }
    return new EmpiricalBayesPrior(context.arm(), context.pooledData());
  }
}
