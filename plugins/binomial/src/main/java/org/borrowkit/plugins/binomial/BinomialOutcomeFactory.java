package org.borrowkit.plugins.binomial;

import java.util.List;
import org.borrowkit.api.Better;
import org.borrowkit.api.EffectScale;
import org.borrowkit.api.Hypothesis;
import org.borrowkit.api.Interval;
import org.borrowkit.api.OutcomeFactory;
import org.borrowkit.api.OutcomeModel;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.SettingsException;
import org.borrowkit.api.distribution.Beta;

/** Provides {@code binomial}. */
public final class BinomialOutcomeFactory implements OutcomeFactory {
  private static final String JEFFREYS = "jeffreys";
  private static final String FISHER = "fisher";
  private static final Setting<String> TEST =
      Setting.choice(
              "test",
              List.of(JEFFREYS, FISHER),
              "The test without borrowing: Jeffreys priors, or Fisher's exact test (superiority only).")
          .withDefault(JEFFREYS);
  private static final String DIFFERENCE = "difference";
  private static final String ODDS_RATIO = "odds-ratio";
  private static final String RISK_RATIO = "risk-ratio";
  private static final Setting<String> EFFECT =
      Setting.choice(
              "effect",
              List.of(DIFFERENCE, ODDS_RATIO, RISK_RATIO),
              "The scale of effects, margins and estimates.")
          .withDefault(DIFFERENCE);

  @Override
  public String id() {
    return "binomial";
  }

  @Override
  public String help() {
    return "A yes-or-no outcome; the effect is the difference of proportions, the odds ratio or the risk ratio.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(TEST, EFFECT);
  }

  @Override
  public EffectScale effectScale() {
    return EffectScale.DIFFERENCE;
  }

  @Override
  public EffectScale effectScale(Settings settings) {
    return switch (settings.get(EFFECT)) {
      case ODDS_RATIO -> EffectScale.ODDS_RATIO;
      case RISK_RATIO -> EffectScale.RATIO;
      default -> EffectScale.DIFFERENCE;
    };
  }

  @Override
  public List<Setting<?>> externalColumns() {
    return List.of(BinomialOutcome.PATIENTS, BinomialArm.EVENTS, BinomialOutcome.NON_EVENTS);
  }

  @Override
  public List<Setting<?>> patientColumns() {
    return List.of(BinomialOutcome.VALUE);
  }

  @Override
  public List<Setting<?>> observedSettings() {
    return List.of(BinomialArm.EVENTS);
  }

  @Override
  public List<Setting<Double>> componentSettings() {
    return List.of(
        Setting.number("a", Interval.POSITIVE, "The Beta parameter that events add to."),
        Setting.number("b", Interval.POSITIVE, "The Beta parameter that non-events add to."));
  }

  @Override
  public OutcomeModel create(Settings settings, Hypothesis hypothesis) {
    if (settings.get(TEST).equals(JEFFREYS)) {
      BinomialArm arm = new BinomialArm(BinomialArm.JEFFREYS);
      return new BinomialOutcome(arm, arm);
    }
    if (!hypothesis.isSuperiority()) {
      throw new SettingsException(
          TEST,
          "Fisher's exact test needs a margin of "
              + (int) hypothesis.scale().none()
              + "; use jeffreys for another margin");
    }
    // Each arm's prior leans towards the null, which makes P0 Fisher's p-value (Altham 1969).
    BinomialArm leansHigh = new BinomialArm(Beta.of(1, 0));
    BinomialArm leansLow = new BinomialArm(Beta.of(0, 1));
    return hypothesis.better() == Better.HIGHER
        ? new BinomialOutcome(leansHigh, leansLow)
        : new BinomialOutcome(leansLow, leansHigh);
  }
}
