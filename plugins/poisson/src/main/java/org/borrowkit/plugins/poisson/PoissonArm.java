package org.borrowkit.plugins.poisson;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.CountArmModel;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.distribution.Conjugate;
import org.borrowkit.api.distribution.Gamma;
import org.borrowkit.api.numerics.Draws;

/** An arm whose events are Poisson, with the rate θ over its total exposure. */
record PoissonArm(double exposurePerPatient) implements CountArmModel {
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
  private static final Gamma JEFFREYS = Gamma.of(0.5, 0);

  @Override
  public Conjugate vaguePrior() {
    return JEFFREYS;
  }

  @Override
  public double size(double patients) {
    return patients * exposurePerPatient;
  }

  @Override
  public Conjugate update(Conjugate prior, ArmData data, double weight) {
    Gamma gamma = (Gamma) prior;
    return Gamma.of(gamma.shape() + weight * data.result(), gamma.rate() + weight * data.size());
  }

  @Override
  public DoubleUnaryOperator logLikelihoodOnLink(ArmData data) {
    if (data.result() == 0) {
      return eta -> -data.size() * Math.exp(eta);
    }
    // As a Gamma density, whose form around the mode keeps its digits for huge counts.
    Gamma kernel = Gamma.of(data.result(), data.size());
    double logEvents = Math.log(data.result());
    return eta -> kernel.logDensityOnLink(eta) - logEvents;
  }

  @Override
  public double informationOnLink(double eta) {
    return Math.exp(eta);
  }

  @Override
  public Conjugate component(List<Double> parameters) {
    return Gamma.of(parameters.get(0), parameters.get(1));
  }

  @Override
  public Conjugate unitInformation(double mean) {
    return Gamma.of(mean * exposurePerPatient, exposurePerPatient);
  }

  @Override
  public Interval usableRange(double around) {
    return Interval.atLeast(around / 100);
  }

  @Override
  public ArmData equivalentData(double mean, double sd) {
    double exposure = mean / (sd * sd);
    return new ArmData(mean * exposure, exposure);
  }

  @Override
  public double conflict(ArmData observed, ArmData external) {
    double common = estimate(pool(List.of(observed, external)));
    double variance = common * (1 / observed.size() + 1 / external.size());
    return variance > 0 ? (estimate(observed) - estimate(external)) / Math.sqrt(variance) : 0;
  }

  @Override
  public ArmData observed(Settings values, int patients) {
    return new ArmData(values.get(EVENTS), values.find(TOTAL_EXPOSURE).orElse(size(patients)));
  }

  @Override
  public double maxCount(double size) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double probabilityRatio(int count, double theta, double size) {
    return theta * size / (count + 1);
  }

  @Override
  public double simulate(double theta, double size, RandomGenerator random) {
    return Draws.poisson(theta * size, random);
  }
}
