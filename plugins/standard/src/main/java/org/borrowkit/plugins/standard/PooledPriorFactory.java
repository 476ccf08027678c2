package org.borrowkit.plugins.standard;

import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Prior;
import org.borrowkit.api.PriorContext;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.Settings;

/** Provides {@code pooled}. */
public final class PooledPriorFactory implements PriorFactory {
  @Override
  public String id() {
    return POOLED;
  }

  @Override
  public String help() {
    return "Full borrowing: the vague prior updated with all external data.";
  }

  @Override
  public Prior create(Settings settings, PriorContext context) {
    return FixedPrior.of(context.pooledPrior());
  }
}
