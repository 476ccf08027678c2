package org.borrowkit.plugins.standard;

import java.util.List;
import java.util.Optional;
import org.borrowkit.api.Criterion;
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
    return criteria.isEmpty()
        ? new PosteriorRule(
            List.of(new Test(context.hypothesis().margin(), settings.get(GAMMA))), List.of())
        : PosteriorRule.of(criteria.get().stream().map(item -> criterion(item, context)).toList());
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
    return new Criterion(margin, item.get(PROBABILITY));
  }

  private record Test(double margin, double gamma) {}

  private record PosteriorRule(List<Test> tests, List<Criterion> posteriorCriteria)
      implements DecisionRule {
    static PosteriorRule of(List<Criterion> criteria) {
      return new PosteriorRule(
          criteria.stream()
              .map(criterion -> new Test(criterion.margin(), 1 - criterion.probability()))
              .toList(),
          criteria);
    }

    @Override
    public boolean rejects(Evidence evidence) {
      for (Test test : tests) {
        if (!Levels.passes(evidence.probabilityOfNull(test.margin()), test.gamma())) {
          return false;
        }
      }
      return true;
    }

    @Override
    public double slack(Evidence evidence) {
      double least = Double.POSITIVE_INFINITY;
      for (Test test : tests) {
        double probability = evidence.probabilityOfNull(test.margin());
        least = Math.min(least, Levels.slack(probability, test.gamma()));
      }
      return least;
    }

    @Override
    public List<String> warnings() {
      return posteriorCriteria.stream()
              .anyMatch(criterion -> criterion.probability() <= USUAL_LEVELS)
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
