package org.borrowkit.examples.exponential;

import java.util.List;
import java.util.Optional;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.Better;
import org.borrowkit.api.ConjugateComparison;
import org.borrowkit.api.EffectScale;
import org.borrowkit.api.Hypothesis;
import org.borrowkit.api.Interval;
import org.borrowkit.api.OutcomeFactory;
import org.borrowkit.api.OutcomeModel;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.distribution.Beta;
import org.borrowkit.api.distribution.Gamma;

/**
 * Exponential times to event, where each arm is followed until a fixed number of events. θ is the
 * hazard, the effect is the hazard ratio, and a trial's "patients" count events.
 */
public final class ExponentialOutcome implements OutcomeFactory {
  private static final Setting<Integer> EVENTS =
      Setting.integer("events", Interval.atLeast(1), "The events in the study.");

  @Override
  public String id() {
    return "exponential";
  }

  @Override
  public String help() {
    return "Exponential times to a fixed number of events; the effect is the hazard ratio.";
  }

  @Override
  public EffectScale effectScale() {
    return EffectScale.RATIO;
  }

  @Override
  public List<Setting<?>> externalColumns() {
    return List.of(EVENTS, ExponentialArm.TIME);
  }

  @Override
  public List<Setting<?>> observedSettings() {
    return List.of(ExponentialArm.TIME);
  }

  @Override
  public List<Setting<Double>> componentSettings() {
    return List.of(
        Setting.number("shape", Interval.POSITIVE, "The Gamma shape, which events add to."),
        Setting.number("rate", Interval.POSITIVE, "The Gamma rate, which time at risk adds to."));
  }

  @Override
  public OutcomeModel create(Settings settings, Hypothesis hypothesis) {
    return new Model(new ExponentialArm());
  }

  private record Model(ArmModel controlArm) implements OutcomeModel {
    @Override
    public ArmData externalStudy(Settings row) {
      return controlArm.observed(row, row.get(EVENTS));
    }

    /** Optional, for speed: the log ratio of two standard Gammas is the logit of a Beta. */
    @Override
    public Optional<ConjugateComparison> newComparison(Hypothesis hypothesis) {
      return Optional.of(
          (control, treatment) -> {
            Gamma c = (Gamma) control;
            Gamma t = (Gamma) treatment;
            double border = Math.log(hypothesis.margin() * t.rate() / c.rate());
            return hypothesis.better() == Better.HIGHER
                ? Beta.of(t.shape(), c.shape()).cdfOnLink(border)
                : Beta.of(c.shape(), t.shape()).cdfOnLink(-border);
          });
    }
  }
}
