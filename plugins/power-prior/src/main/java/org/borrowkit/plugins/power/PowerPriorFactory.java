package org.borrowkit.plugins.power;

import java.util.List;
import java.util.Optional;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.Borrowing;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Prior;
import org.borrowkit.api.PriorContext;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.distribution.Distribution;

/** Provides {@code power}. */
public final class PowerPriorFactory implements PriorFactory {
  private static final Setting<Double> ZETA =
      Setting.number("zeta", Interval.UNIT, "The share of the external data to borrow.");

  @Override
  public String id() {
    return "power";
  }

  @Override
  public String help() {
    return "Borrows a fixed share of the external data.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ZETA);
  }

  @Override
  public Optional<Setting<Double>> borrowingWeight() {
    return Optional.of(ZETA);
  }

  @Override
  public Prior create(Settings settings, PriorContext context) {
    double zeta = settings.get(ZETA);
    return new PowerPrior(context.arm().updateVague(context.pooledData(), zeta), zeta);
  }

  private record PowerPrior(Distribution distribution, double zeta) implements FixedPrior {
    @Override
    public boolean isProper() {
      return distribution.isProper();
    }

    @Override
    public Optional<Borrowing> borrowing(ArmData observed) {
      return Optional.of(new Borrowing("zeta", zeta));
    }
  }
}
