package org.borrowkit.examples.exponential;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.ContinuousArmModel;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.distribution.Conjugate;
import org.borrowkit.api.distribution.Gamma;
import org.borrowkit.api.distribution.SamplingDistribution;
import org.borrowkit.api.numerics.Draws;

/**
 * An arm whose result is the estimated hazard, events over time at risk. Its size is the events.
 */
record ExponentialArm() implements ContinuousArmModel {
  static final Setting<Double> TIME =
      Setting.number("time", Interval.POSITIVE, "The arm's total time at risk.");
  private static final Gamma JEFFREYS = Gamma.of(0, 0);

  private static double time(ArmData data) {
    return data.size() / data.result();
  }

  @Override
  public Conjugate vaguePrior() {
    return JEFFREYS;
  }

  @Override
  public Conjugate update(Conjugate prior, ArmData data, double weight) {
    Gamma gamma = (Gamma) prior;
    return Gamma.of(gamma.shape() + weight * data.size(), gamma.rate() + weight * time(data));
  }

  @Override
  public DoubleUnaryOperator logLikelihoodOnLink(ArmData data) {
    Gamma kernel = Gamma.of(data.size(), time(data));
    double logResult = Math.log(data.result());
    return eta -> kernel.logDensityOnLink(eta) - logResult;
  }

  @Override
  public double informationOnLink(double eta) {
    return 1;
  }

  @Override
  public Conjugate component(List<Double> parameters) {
    return Gamma.of(parameters.get(0), parameters.get(1));
  }

  @Override
  public Conjugate unitInformation(double mean) {
    return Gamma.of(1, 1 / mean);
  }

  @Override
  public Interval usableRange(double around) {
    return Interval.atLeast(around / 100);
  }

  @Override
  public ArmData equivalentData(double mean, double sd) {
    return new ArmData(mean, (mean / sd) * (mean / sd));
  }

  @Override
  public double conflict(ArmData observed, ArmData external) {
    return Math.log(observed.result() / external.result())
        / Math.sqrt(1 / observed.size() + 1 / external.size());
  }

  @Override
  public ArmData pool(List<ArmData> studies) {
    double events = studies.stream().mapToDouble(ArmData::size).sum();
    return new ArmData(events / studies.stream().mapToDouble(ExponentialArm::time).sum(), events);
  }

  @Override
  public ArmData observed(Settings values, int events) {
    return new ArmData(events / values.get(TIME), events);
  }

  @Override
  public double simulate(double theta, double size, RandomGenerator random) {
    return size * theta / Draws.gamma(size, random);
  }

  /** The time at risk is Gamma(events, θ), and a higher hazard estimate means a shorter time. */
  @Override
  public SamplingDistribution sampling(double theta, double size) {
    Gamma time = Gamma.of(size, theta);
    return new SamplingDistribution() {
      @Override
      public double density(double result) {
        return Math.exp(time.logDensityOnLink(Math.log(size / result))) / result;
      }

      @Override
      public double cdf(double result) {
        return time.survivalOnLink(Math.log(size / result));
      }

      @Override
      public double survival(double result) {
        return time.cdfOnLink(Math.log(size / result));
      }
    };
  }
}
