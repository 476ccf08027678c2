package org.borrowkit.plugins.poisson;

import org.borrowkit.api.ArmData;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.distribution.Conjugate;
import org.borrowkit.api.distribution.Gamma;

/** An arm whose events are Poisson, with the rate θ over its total exposure. */
record PoissonArm(double exposurePerPatient) implements RateArm {
  static final Setting<Integer> EVENTS =
      Setting.integer("events", Interval.atLeast(0), "The events in the whole arm.")
          .withAliases(
              "r", "x", "y", "event", "count", "cases", "xi", "n events", "e.c", "ev.c", "d.c");
  static final Setting<Double> TOTAL_EXPOSURE =
      Setting.number("exposure", Interval.POSITIVE, "The follow-up time of the whole arm.")
          .withAliases(
              "time",
              "follow-up",
              "patient-years",
              "person-years",
              "person-time",
              "pyears",
              "py",
              "ti",
              "patient time",
              "exposure time",
              "total exposure",
              "t.c",
              "years.c");

  @Override
  public double size(double patients) {
    return patients * exposurePerPatient;
  }

  @Override
  public Conjugate unitInformation(double mean) {
    return Gamma.of(mean * exposurePerPatient, exposurePerPatient);
  }

  @Override
  public ArmData observed(Settings values, int patients) {
    return new ArmData(values.get(EVENTS), values.find(TOTAL_EXPOSURE).orElse(size(patients)));
  }
}
