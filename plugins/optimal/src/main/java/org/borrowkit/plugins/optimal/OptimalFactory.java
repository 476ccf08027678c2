package org.borrowkit.plugins.optimal;

import java.util.List;
import java.util.OptionalInt;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.Better;
import org.borrowkit.api.CountArmModel;
import org.borrowkit.api.DecisionRule;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Hypothesis;
import org.borrowkit.api.Interval;
import org.borrowkit.api.RuleContext;
import org.borrowkit.api.RuleFactory;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.SettingsException;
import org.borrowkit.api.TwoArmDesign;
import org.borrowkit.api.distribution.Link;

/**
 * Provides {@code optimal}. It declares no {@link #caps}, since {@code alpha-up} bounds its type I
 * error and not its p-value, and no {@link #threshold}, since there is nothing left to calibrate.
 */
public final class OptimalFactory implements RuleFactory {
  static final int MOST_PATIENTS = 500;

  static final Setting<Double> ALPHA_LOW =
      Setting.number(
          "alpha-low", Interval.UNIT, "Every result with a p-value up to this succeeds.");
  static final Setting<Double> ALPHA_UP =
      Setting.number(
          "alpha-up", Interval.OPEN_UNIT, "The cap on the type I error at every control value.");
  static final Setting<Double> GAMMA =
      Setting.number(
              "gamma", Interval.OPEN_UNIT, "The cap on the type I error averaged over the prior.")
          .withTrialAlphaAsDefault();
  static final Setting<Double> EFFECT =
      Setting.number("effect", Interval.ANY, "The effect at which the average power is greatest.");

  /** An average over less of the prior than this says little about the trial. */
  private static final double LEAST_POSSIBLE = 1e-3;

  @Override
  public String id() {
    return "optimal";
  }

  @Override
  public String help() {
    return "Has the most average power under a cap that holds at every control value; binomial only.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ALPHA_LOW, ALPHA_UP, EFFECT, GAMMA);
  }

  @Override
  public boolean estimatesByPosterior() {
    return false;
  }

  @Override
  public OptionalInt maxPatients() {
    return OptionalInt.of(MOST_PATIENTS);
  }

  @Override
  public DecisionRule create(Settings settings, RuleContext context) {
    if (!isBinomial(context.control().arm())) {
      throw new SettingsException(
          "needs a binomial outcome; use the rule cdc, and evaluate: {ceiling: true} to see how"
              + " little any other rule could gain");
    }
    TwoArmDesign design =
        context
            .design()
            .filter(known -> isBinomial(known.outcome().treatmentArm()))
            .orElseThrow(
                () ->
                    new SettingsException(
                        "needs a control arm and a treatment arm, which this design lacks; use another rule"));
    if (!(context.prior() instanceof FixedPrior prior) || !prior.isProper()) {
      throw new SettingsException(
          "averages over the method's prior, which must be proper and must not adapt to the"
              + " trial's data; use one such as pooled, power, robust-mixture or map");
    }
    Goal goal =
        new Goal(
            context.hypothesis(),
            prior.distribution(),
            settings.get(EFFECT),
            settings.get(ALPHA_LOW),
            settings.get(ALPHA_UP),
            settings.get(GAMMA));
    check(goal);
    OptimalRule rule = new OptimalRule(goal, design);
    rule.requireRegion(design.controlPatients(), design.treatmentPatients());
    return rule;
  }

  private static void check(Goal goal) {
    Hypothesis hypothesis = goal.hypothesis();
    if (goal.alphaLow() > goal.alphaUp()) {
      throw new SettingsException(
          ALPHA_LOW, "must be at most alpha-up, " + goal.alphaUp() + ", not " + goal.alphaLow());
    }
    if (hypothesis.isNull(goal.effect())) {
      throw new SettingsException(
          EFFECT,
          "must lie "
              + (hypothesis.better() == Better.HIGHER ? "above" : "below")
              + " the margin, "
              + hypothesis.margin()
              + ", not at "
              + goal.effect());
    }
    if (!hypothesis.scale().range(Link.LOGIT).contains(goal.effect())
        || !(goal.possible(goal.effect()) >= LEAST_POSSIBLE)) {
      throw new SettingsException(
          EFFECT,
          "is impossible at nearly all the control values that the prior expects, since the"
              + " treatment's proportion would lie outside 0 to 1");
    }
    if (!(goal.possible(hypothesis.margin()) >= LEAST_POSSIBLE)) {
      throw new SettingsException(
          "has no average type I error to cap: the margin is impossible at nearly all the control"
              + " values that the prior expects");
    }
  }

  private static boolean isBinomial(ArmModel arm) {
    return arm instanceof CountArmModel counts
        && arm.link() == Link.LOGIT
        && arm.size(10) == 10
        && counts.maxCount(10) == 10
        && Math.abs(counts.probabilityRatio(3, 0.2, 10) - 7 * 0.2 / (4 * 0.8)) < 1e-12;
  }
}
