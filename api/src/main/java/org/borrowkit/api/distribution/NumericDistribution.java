package org.borrowkit.api.distribution;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.borrowkit.api.numerics.Integral;
import org.borrowkit.api.numerics.Knots;
import org.borrowkit.api.numerics.Lazy;
import org.borrowkit.api.numerics.Quadrature;
import org.jspecify.annotations.Nullable;

/**
 * A distribution given by nothing but its log density, and normalised by quadrature. The density
 * must be proper, finite inside its range, deterministic and safe across threads. It is called
 * often, so make it cheap.
 */
public final class NumericDistribution implements Distribution {
  private static final double TOLERANCE = 1e-11;
  private static final double WORST_ACCEPTED_ERROR = 1e-7;

  private final Link link;
  private final DoubleUnaryOperator logKernel;
  private final double logNormaliser;
  private final double[] knots;
  private final Supplier<Tails> tails = Lazy.of(() -> new Tails(this));
  private final Supplier<Moments> moments;

  private NumericDistribution(
      Link link,
      DoubleUnaryOperator logKernel,
      double logNormaliser,
      double[] knots,
      @Nullable Moments stated) {
    this.link = link;
    this.logKernel = logKernel;
    this.logNormaliser = logNormaliser;
    this.knots = knots;
    this.moments = stated == null ? Lazy.of(() -> Moments.byQuadrature(this)) : () -> stated;
  }

  /**
   * Returns the distribution with a log density of θ, known up to a constant.
   *
   * @param landmarks two or more values of θ inside its range, around each peak of the density
   */
  public static NumericDistribution of(
      Link link, DoubleUnaryOperator logDensity, double... landmarks) {
    if (Arrays.stream(landmarks).map(link::apply).filter(Double::isFinite).distinct().count() < 2) {
      throw new IllegalArgumentException(
          "a density needs two landmarks strictly between "
              + link.lowest()
              + " and "
              + link.highest()
              + ", even if it has a pole at an end, but has "
              + Arrays.toString(landmarks));
    }
    return onLink(
        link,
        eta -> {
          double theta = link.inverse(eta);
          return theta > link.lowest() && theta < link.highest()
              ? logDensity.applyAsDouble(theta) + link.logJacobian(eta)
              : Double.NEGATIVE_INFINITY;
        },
        Arrays.stream(landmarks).map(link::apply).toArray());
  }

  /**
   * Returns the distribution with a log density of η = link(θ), known up to a constant.
   *
   * @param landmarks two or more values of η, around each peak of the density
   * @throws IllegalArgumentException if the density cannot be normalised
   * @throws ArithmeticException if the density is NaN somewhere
   */
  public static NumericDistribution onLink(
      Link link, DoubleUnaryOperator logDensity, double... landmarks) {
    double[] points =
        Arrays.stream(landmarks).filter(Double::isFinite).sorted().distinct().toArray();
    if (points.length < 2) {
      throw new IllegalArgumentException("a density needs two landmarks inside its range");
    }
    DoubleUnaryOperator checked =
        eta -> {
          double value = logDensity.applyAsDouble(eta);
          if (Double.isNaN(value)) {
            throw new ArithmeticException("the log density is NaN at " + link.inverse(eta));
          }
          if (value == Double.POSITIVE_INFINITY) {
            throw new IllegalArgumentException(pole(link.inverse(eta), points, eta));
          }
          return value;
        };
    Peaks peaks = new Peaks(checked, points);
    double height = peaks.height();
    // A log density of great magnitude has lost digits that no refinement brings back.
    double tolerance = Math.max(TOLERANCE, 8 * Math.ulp(height));
    Integral mass =
        Quadrature.integrate(
            eta -> Math.exp(checked.applyAsDouble(eta) - height),
            Knots.within(peaks.knots(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
            tolerance,
            0);
    if (!(mass.error() < WORST_ACCEPTED_ERROR * mass.value())) {
      throw new IllegalArgumentException(
          "the density could not be normalised: it must be proper and piecewise smooth");
    }
    return new NumericDistribution(
        link, checked, height + Math.log(mass.value()), mass.knots(), null);
  }

  private static String pole(double theta, double[] landmarks, double eta) {
    return (Arrays.stream(landmarks).anyMatch(landmark -> landmark == eta)
            ? "the landmark " + theta + " lies on a pole"
            : "the density has a pole at " + theta)
        + ": the log density is infinite there. It must be finite everywhere, so round the pole"
        + " off, such as with hypot(x, 1e-9) in place of abs(x)";
  }

  /**
   * Returns this distribution with the stated moments of θ, NaN for one that does not exist.
   * Without this they come from quadrature, which reports none where the tails decay too slowly.
   */
  public NumericDistribution withMoments(double mean, double sd) {
    return new NumericDistribution(link, logKernel, logNormaliser, knots, new Moments(mean, sd));
  }

  /** Returns the logarithm of the integral of the density as it was given. */
  public double logNormaliser() {
    return logNormaliser;
  }

  @Override
  public Link link() {
    return link;
  }

  @Override
  public double logDensityOnLink(double eta) {
    return logKernel.applyAsDouble(eta) - logNormaliser;
  }

  @Override
  public double cdfOnLink(double eta) {
    return tails.get().below(eta);
  }

  @Override
  public double survivalOnLink(double eta) {
    return tails.get().above(eta);
  }

  @Override
  public double[] knotsOnLink() {
    return knots.clone();
  }

  @Override
  public double mean() {
    return moments.get().mean();
  }

  @Override
  public double sd() {
    return moments.get().sd();
  }

  @Override
  public String toString() {
    return "a density on the " + link.name().toLowerCase(Locale.ROOT) + " link";
  }
}
