package org.borrowkit.examples.discount;

import java.util.List;
import java.util.Optional;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.Better;
import org.borrowkit.api.Borrowing;
import org.borrowkit.api.EffectScale;
import org.borrowkit.api.Hypothesis;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Prior;
import org.borrowkit.api.PriorContext;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.distribution.Distribution;

/**
 * The discount-function power prior of Haddad et al., Journal of Biopharmaceutical Statistics 2017,
 * doi:10.1080/10543406.2017.1300907. The power is a Weibull distribution function of how well the
 * control arm agrees with the external data. The defaults are those of the R package bayesDP.
 */
public final class DiscountPrior implements PriorFactory {
  private static final Setting<Double> SHAPE =
      Setting.number("shape", Interval.POSITIVE, "The Weibull shape.").withDefault(3);
  private static final Setting<Double> SCALE =
      Setting.number("scale", Interval.POSITIVE, "The Weibull scale.").withDefault(0.135);
  private static final Setting<Double> MAX_WEIGHT =
      Setting.number("max-weight", Interval.UNIT, "The greatest share to borrow.").withDefault(1);

  @Override
  public String id() {
    return "discount";
  }

  @Override
  public String help() {
    return "A power prior that a Weibull function of the agreement discounts.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SHAPE, SCALE, MAX_WEIGHT);
  }

  @Override
  public Optional<Setting<Double>> borrowingWeight() {
    return Optional.of(MAX_WEIGHT);
  }

  @Override
  public Prior create(Settings settings, PriorContext context) {
    return new Discounted(context.arm(), context.pooledData(), settings);
  }

  private record Discounted(ArmModel arm, ArmData external, Settings settings) implements Prior {
    @Override
    public Distribution given(ArmData observed) {
      return arm.updateVague(external, weight(observed));
    }

    /** Under strong conflict the weight is 0, which leaves the vague prior. */
    @Override
    public boolean isProper() {
      return arm.vaguePrior().isProper();
    }

    @Override
    public Optional<Borrowing> borrowing(ArmData observed) {
      return Optional.of(new Borrowing("discounted weight", weight(observed)));
    }

    private double weight(ArmData observed) {
      double below =
          new Hypothesis(Better.HIGHER, EffectScale.DIFFERENCE, 0)
              .probability(arm.updateVague(external, 1), arm.updateVague(observed, 1));
      double agreement = 2 * Math.min(below, 1 - below);
      double weibull =
          1 - Math.exp(-Math.pow(agreement / settings.get(SCALE), settings.get(SHAPE)));
      return settings.get(MAX_WEIGHT) * weibull;
    }
  }
}
