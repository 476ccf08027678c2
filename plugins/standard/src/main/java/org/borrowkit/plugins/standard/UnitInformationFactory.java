package org.borrowkit.plugins.standard;

import java.util.List;
import java.util.OptionalDouble;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Prior;
import org.borrowkit.api.PriorContext;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.SettingsException;
import org.borrowkit.api.distribution.Conjugate;
import org.borrowkit.api.distribution.Link;

/** Provides {@code unit-information}. */
public final class UnitInformationFactory implements PriorFactory {
  private static final Setting<OptionalDouble> MEAN =
      Setting.numberOr("mean", "observed", "The prior's mean, or observed for that of the arm.");

  @Override
  public String id() {
    return "unit-information";
  }

  @Override
  public String help() {
    return "A prior worth one patient.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(MEAN);
  }

  @Override
  public Prior create(Settings settings, PriorContext context) {
    ArmModel arm = context.arm();
    OptionalDouble mean = settings.get(MEAN);
    if (mean.isEmpty()) {
      return observed -> arm.unitInformation(centre(arm, observed));
    }
    Link link = arm.link();
    if (!Interval.open(link.lowest(), link.highest()).contains(mean.getAsDouble())) {
      String upper = Double.isFinite(link.highest()) ? " and below " + link.highest() : "";
      throw new SettingsException(MEAN, "must be above " + link.lowest() + upper);
    }
    return FixedPrior.of(arm.unitInformation(mean.getAsDouble()));
  }

  private static double centre(ArmModel arm, ArmData observed) {
    Conjugate posterior = arm.updateVague(observed, 1);
    if (posterior.isProper()) {
      return posterior.centre();
    }
    // At an end of the range, as with Fisher's priors, no proper prior has that mean.
    return arm.usableRange(posterior.mean()).clamp(posterior.mean());
  }
}
