import java.util.List;
import java.util.Optional;
import org.borrowkit.api.*;

/** The posterior rule, under an id that Borrowkit came to bundle. */
public final class OldRule implements RuleFactory {
  private static final Setting<Double> LEVEL =
      Setting.number("level", Interval.open(0, 1), "The threshold.").withDefault(0.025);

  public String id() {
    return "optimal";
  }

  public String help() {
    return "A rule of release 1.0.";
  }

  public List<Setting<?>> settings() {
    return List.of(LEVEL);
  }

  public boolean borrows() {
    return true;
  }

  public boolean estimatesByPosterior() {
    return true;
  }

  public Optional<Setting<Double>> threshold() {
    return Optional.of(LEVEL);
  }

  public Optional<Caps> caps() {
    return Optional.empty();
  }

  public DecisionRule create(Settings settings, RuleContext context) {
    double level = settings.get(LEVEL);
    return new DecisionRule() {
      public boolean rejects(Evidence evidence) {
        return slack(evidence) >= 0;
      }

      public double slack(Evidence evidence) {
        return level - evidence.probabilityOfNull();
      }

      public boolean isMonotone() {
        return true;
      }
    };
  }
}
