package org.borrowkit.plugins.compromise;

import java.util.Optional;
import org.borrowkit.api.Interval;
import org.borrowkit.api.RuleFactory;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.SettingsException;

/** The settings and capabilities that both compromise rules have. */
abstract class CompromiseFactory implements RuleFactory {
  static final Setting<Double> ALPHA_LOW =
      Setting.number(
          "alpha-low", Interval.UNIT, "The lowest level used; it limits the loss of power.");
  static final Setting<Double> ALPHA_UP =
      Setting.number(
          "alpha-up", Interval.UNIT, "The highest level used; it caps the type I error.");
  static final Setting<Double> GAMMA =
      Setting.number("gamma", Interval.UNIT, "The threshold of the posterior rule that is capped.")
          .withTrialAlphaAsDefault();

  static Interval caps(Settings settings) {
    double low = settings.get(ALPHA_LOW);
    double up = settings.get(ALPHA_UP);
    if (low > up) {
      throw new SettingsException(ALPHA_LOW, "must be at most alpha-up, " + up + ", not " + low);
    }
    return Interval.closed(low, up);
  }

  @Override
  public final Optional<Caps> caps() {
    return Optional.of(new Caps(ALPHA_LOW, ALPHA_UP));
  }

  @Override
  public final Optional<Setting<Double>> threshold() {
    return Optional.of(ALPHA_UP);
  }

  @Override
  public final boolean estimatesByPosterior() {
    return false;
  }
}
