package org.borrowkit.plugins.normal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.ConjugateComparison;
import org.borrowkit.api.Hypothesis;
import org.borrowkit.api.Interval;
import org.borrowkit.api.OutcomeModel;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.SettingsException;
import org.borrowkit.api.numerics.Gaussian;

/** Two normal arms, compared by the difference of their means. */
record NormalOutcome(NormalArm controlArm, NormalArm treatmentArm) implements OutcomeModel {
  static final Setting<Integer> PATIENTS =
      Setting.integer("n", Interval.atLeast(1), "The study's control patients.")
          .optional("needed unless se is given")
          .withAliases(
              "patients",
              "subjects",
              "size",
              "sample size",
              "total",
              "n patients",
              "n total",
              "n subjects",
              "participants",
              "ni",
              "nobs",
              "n control",
              "n.c");
  static final Setting<Double> STUDY_SD =
      Setting.number("sd", Interval.POSITIVE, "The SD of one patient's outcome in the study.")
          .optional("the outcome's sd")
          .withAliases("std", "stdev", "stddev", "standard deviation", "sigma", "sdi", "sd.c");
  static final Setting<Double> STUDY_SE =
      Setting.number("se", Interval.POSITIVE, "The standard error of the study's mean.")
          .optional("sd / √n")
          .withAliases(
              "y.se", "sem", "stderr", "std error", "standard error", "sei", "std err", "se mean");

  @Override
  public ArmData externalStudy(Settings row) {
    double mean = row.get(NormalArm.MEAN);
    Optional<Double> standardError = row.find(STUDY_SE);
    if (standardError.isPresent()) {
      return controlArm.equivalentData(mean, standardError.get());
    }
    int patients =
        row.find(PATIENTS).orElseThrow(() -> new SettingsException("a study needs n or se"));
    double ratio = controlArm.sd() / row.find(STUDY_SD).orElse(controlArm.sd());
    return new ArmData(mean, patients * ratio * ratio);
  }

  @Override
  public Optional<ConjugateComparison> newComparison(Hypothesis hypothesis) {
    return Optional.of(
        (control, treatment) -> {
          double variance = control.sd() * control.sd() + treatment.sd() * treatment.sd();
          return Gaussian.cdf(-z(treatment.mean() - control.mean(), variance, hypothesis));
        });
  }

  @Override
  public OptionalDouble zStatistic(ArmData control, ArmData treatment, Hypothesis hypothesis) {
    double variance = controlArm.variance(control) + treatmentArm.variance(treatment);
    return OptionalDouble.of(z(treatment.result() - control.result(), variance, hypothesis));
  }

  private static double z(double effect, double variance, Hypothesis hypothesis) {
    return hypothesis.better().sign() * (effect - hypothesis.margin()) / Math.sqrt(variance);
  }
}
