import java.util.List;
import java.util.Optional;
import org.borrowkit.api.*;
import org.borrowkit.api.distribution.*;

/** A power prior with a fixed weight, whose table has a name that the engine came to use. */
public final class OldPrior implements PriorFactory {
  private static final Setting<Double> WEIGHT =
      Setting.number("weight", Interval.UNIT, "The share to borrow.").withDefault(0.5);

  public String id() {
    return "old-prior";
  }

  public String help() {
    return "A prior of release 1.0.";
  }

  public List<Setting<?>> settings() {
    return List.of(WEIGHT);
  }

  public Optional<Setting<Double>> borrowingWeight() {
    return Optional.of(WEIGHT);
  }

  public Prior create(Settings settings, PriorContext context) {
    if (!context.hasExternalData()) {
      throw new SettingsException(WEIGHT, "there is nothing to borrow");
    }
    double weight = settings.get(WEIGHT);
    Distribution prior = context.arm().updateVague(context.pooledData(), weight);
    return new Prior() {
      public Distribution given(ArmData observed) {
        return prior;
      }

      public boolean isProper() {
        return prior.isProper();
      }

      public List<String> warnings() {
        return List.of();
      }

      public Optional<Borrowing> borrowing(ArmData observed) {
        return Optional.of(new Borrowing("weight", weight));
      }

      public List<Table> details() {
        List<Column> columns = List.of(Column.number("old_weight", "Old weight"));
        return List.of(
            Table.builder("borrowing", "The old prior's weight", columns).row(weight).build());
      }
    };
  }
}
