import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.borrowkit.api.*;
import org.borrowkit.api.distribution.*;
import org.borrowkit.api.numerics.Gaussian;

/** A normal outcome with an SD of 1, under an id that Borrowkit came to bundle. */
public final class OldOutcome implements OutcomeFactory {
  private static final Setting<Integer> N = Setting.integer("n", Interval.atLeast(1), "Patients.");
  private static final Setting<Double> MEAN =
      Setting.number("mean", Interval.closed(-99, 99), "The mean.");

  public String id() {
    return "survival";
  }

  public String help() {
    return "An outcome of release 1.0.";
  }

  public EffectScale effectScale() {
    return EffectScale.DIFFERENCE;
  }

  public List<Setting<?>> externalColumns() {
    return List.of(N, MEAN);
  }

  public List<Setting<?>> observedSettings() {
    return List.of(MEAN);
  }

  public List<Setting<Double>> componentSettings() {
    return List.of(MEAN, Setting.number("sd", Interval.POSITIVE, "The SD."));
  }

  public OutcomeModel create(Settings settings, Hypothesis hypothesis) {
    return new OutcomeModel() {
      private final Arm arm = new Arm();

      public ArmModel controlArm() {
        return arm;
      }

      public ArmData externalStudy(Settings row) {
        return arm.observed(row, row.get(N));
      }
    };
  }

  static final class Arm implements ContinuousArmModel {
    public Conjugate vaguePrior() {
      return Normal.flat();
    }

    public double informationOnLink(double eta) {
      return 1;
    }

    public Conjugate component(List<Double> values) {
      return Normal.of(values.get(0), values.get(1));
    }

    public Conjugate unitInformation(double mean) {
      return Normal.of(mean, 1);
    }

    public ArmData equivalentData(double mean, double sd) {
      return new ArmData(mean, 1 / (sd * sd));
    }

    public ArmData observed(Settings values, int patients) {
      return new ArmData(values.get(MEAN), patients);
    }

    public Conjugate update(Conjugate prior, ArmData data, double weight) {
      double before = prior.isProper() ? 1 / (prior.sd() * prior.sd()) : 0;
      double after = before + weight * data.size();
      double sum = (before > 0 ? before * prior.mean() : 0) + weight * data.size() * data.result();
      return after > 0 ? Normal.of(sum / after, 1 / Math.sqrt(after)) : prior;
    }

    public DoubleUnaryOperator logLikelihoodOnLink(ArmData data) {
      return Normal.of(data.result(), 1 / Math.sqrt(data.size()))::logDensityOnLink;
    }

    public double conflict(ArmData observed, ArmData external) {
      return (observed.result() - external.result())
          / Math.sqrt(1 / observed.size() + 1 / external.size());
    }

    public ArmData pool(List<ArmData> studies) {
      double size = studies.stream().mapToDouble(ArmData::size).sum();
      return new ArmData(
          studies.stream().mapToDouble(s -> s.result() * s.size()).sum() / size, size);
    }

    public double simulate(double theta, double size, RandomGenerator random) {
      return theta + random.nextGaussian() / Math.sqrt(size);
    }

    public SamplingDistribution sampling(double theta, double size) {
      double root = Math.sqrt(size);
      return new SamplingDistribution() {
        public double density(double result) {
          return Math.exp(Normal.of(theta, 1 / root).logDensity(result));
        }

        public double cdf(double result) {
          return Gaussian.cdf((result - theta) * root);
        }

        public double survival(double result) {
          return Gaussian.cdf((theta - result) * root);
        }
      };
    }
  }
}
