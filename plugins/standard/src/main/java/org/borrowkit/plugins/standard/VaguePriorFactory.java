package org.borrowkit.plugins.standard;

import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Prior;
import org.borrowkit.api.PriorContext;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.Settings;

/** Provides {@code vague}. */
public final class VaguePriorFactory implements PriorFactory {
  @Override
  public String id() {
    return VAGUE;
  }

  @Override
  public String help() {
    return "No borrowing: the outcome model's vague prior.";
  }

  @Override
  public Prior create(Settings settings, PriorContext context) {
    return FixedPrior.of(context.arm().vaguePrior());
  }
}
