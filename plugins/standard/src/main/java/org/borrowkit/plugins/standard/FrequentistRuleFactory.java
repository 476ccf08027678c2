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

/** Provides {@code frequentist}, the paper's FD: P0 ≤ κ. */
public final class FrequentistRuleFactory implements RuleFactory {
  private static final Setting<Double> KAPPA =
      Setting.number("kappa", Interval.UNIT, "The one-sided significance level.")
          .withTrialAlphaAsDefault();

  @Override
  public String id() {
    return "frequentist";
  }

  @Override
  public String help() {
    return "No borrowing: rejects when the one-sided p-value is at most kappa.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(KAPPA);
  }

  @Override
  public boolean borrows() {
    return false;
  }

  @Override
  public Optional<Setting<Double>> threshold() {
    return Optional.of(KAPPA);
  }

  @Override
  public DecisionRule create(Settings settings, RuleContext context) {
    return new FrequentistRule(settings.get(KAPPA));
  }

  private record FrequentistRule(double kappa) implements DecisionRule {
    @Override
    public boolean rejects(Evidence evidence) {
      return Levels.passes(evidence.pValue(), kappa);
    }

    @Override
    public double slack(Evidence evidence) {
      return Levels.slack(evidence.pValue(), kappa);
    }

    @Override
    public boolean isMonotone() {
      return true;
    }
  }
}
