package org.borrowkit.plugins.standard;

import java.util.List;
import java.util.Optional;
import org.borrowkit.api.DecisionRule;
import org.borrowkit.api.Evidence;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Levels;
import org.borrowkit.api.RuleContext;
import org.borrowkit.api.RuleFactory;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.SettingsException;

/** Provides {@code posterior}, the paper's BD under the pooled prior: Pπ ≤ γ. */
public final class PosteriorRuleFactory implements RuleFactory {
  private static final Setting<Double> GAMMA =
      Setting.number(
              "gamma", Interval.UNIT, "The most posterior probability that the null may keep.")
          .withTrialAlphaAsDefault();
  private static final Setting<Double> MARGIN =
      Setting.number("margin", Interval.ANY, "The effect to beat.");
  private static final Setting<Double> PROBABILITY =
      Setting.number("probability", Interval.OPEN_UNIT, "The least probability of beating it.");
  private static final Setting<List<Settings>> CRITERIA =
      Setting.list("criteria", List.of(MARGIN, PROBABILITY), "Conditions that must all hold.")
          .insteadOf(GAMMA);

  private static final double USUAL_LEVELS = 0.05;

  @Override
  public String id() {
    return POSTERIOR;
  }

  @Override
  public String help() {
    return "Rejects when the posterior probability of the null is at most gamma.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(GAMMA, CRITERIA);
  }

  @Override
  public Optional<Setting<Double>> threshold() {
    return Optional.of(GAMMA);
  }

  @Override
  public DecisionRule create(Settings settings, RuleContext context) {
    Optional<List<Settings>> criteria = settings.find(CRITERIA);
    return criteria.isPresent()
        ? new PosteriorRule(
            criteria.get().stream().map(item -> criterion(item, context)).toList(),
            criteria.get().stream().anyMatch(item -> item.get(PROBABILITY) <= USUAL_LEVELS))
        : new PosteriorRule(
            List.of(new Criterion(context.hypothesis().margin(), settings.get(GAMMA))), false);
  }

  private static Criterion criterion(Settings item, RuleContext context) {
    double margin = item.get(MARGIN);
    Interval effects = context.hypothesis().scale().range(context.control().arm().link());
    if (!Interval.open(effects.lower(), effects.upper()).contains(margin)) {
      throw new SettingsException(
          CRITERIA,
          "the margin "
              + margin
              + " must lie between "
              + effects.lower()
              + " and "
              + effects.upper());
    }
    return new Criterion(margin, 1 - item.get(PROBABILITY));
  }

  private record Criterion(double margin, double gamma) {}

  private record PosteriorRule(List<Criterion> criteria, boolean looksUpsideDown)
      implements DecisionRule {
    @Override
    public boolean rejects(Evidence evidence) {
      for (Criterion criterion : criteria) {
        if (!Levels.passes(evidence.probabilityOfNull(criterion.margin()), criterion.gamma())) {
          return false;
        }
      }
      return true;
    }

    @Override
    public double slack(Evidence evidence) {
      double least = Double.POSITIVE_INFINITY;
      for (Criterion criterion : criteria) {
        double probability = evidence.probabilityOfNull(criterion.margin());
        least = Math.min(least, Levels.slack(probability, criterion.gamma()));
      }
      return least;
    }

    @Override
    public List<String> warnings() {
      return looksUpsideDown
          ? List.of(
              "A criterion's probability is so small that nearly any trial meets it. It is the least probability of beating the margin: for a level of 0.025, write 0.975.")
          : List.of();
    }

    @Override
    public boolean isMonotone() {
      return true;
    }
  }
}
