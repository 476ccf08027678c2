package ${package};

import java.util.List;
import org.borrowkit.api.*;
import org.borrowkit.api.distribution.Distribution;

/** A power prior whose weight fades as the control arm moves away from the external data. */
public final class FadingPrior implements PriorFactory {
  private static final Setting<Double> WIDTH =
      Setting.number("width", Interval.POSITIVE, "The conflict, in SDs, that halves the weight.")
          .withDefault(1.5);

  @Override
  public String id() {
    return "fading";
  }

  @Override
  public String help() {
    return "Borrows less as the conflict grows.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(WIDTH);
  }

  @Override
  public Prior create(Settings settings, PriorContext context) {
    ArmModel arm = context.arm();
    ArmData external = context.pooledData();
    double width = settings.get(WIDTH);
    return new Prior() {
      @Override
      public Distribution given(ArmData observed) {
        double conflict = arm.conflict(observed, external) / width;
        return arm.updateVague(external, 1 / (1 + Math.pow(conflict, 4)));
      }

      /** The weight never reaches 0. If yours can, answer arm.vaguePrior().isProper(). */
      @Override
      public boolean isProper() {
        return arm.updateVague(external, 1).isProper();
      }
    };
  }
}
