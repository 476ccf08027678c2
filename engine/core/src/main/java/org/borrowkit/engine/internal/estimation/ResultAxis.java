package org.borrowkit.engine.internal.estimation;

import java.util.Arrays;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.ContinuousArmModel;
import org.borrowkit.api.CountArmModel;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Prior;
import org.borrowkit.api.distribution.Link;
import org.borrowkit.api.distribution.SamplingDistribution;
import org.borrowkit.api.numerics.Quadrature;
import org.borrowkit.engine.internal.exact.AbruptChanges;
import org.borrowkit.engine.internal.exact.CountDistribution;

/** The results that one arm can have, with a position along which posteriors change smoothly. */
final class ResultAxis {
  private static final double OMITTED_TAIL = 1e-13;
  private static final double TILE_IN_STANDARD_ERRORS = 4;
  private static final int LEAST_COUNTS_PER_TILE = 8;
  private static final int CANDIDATES = 64;

  private final ArmModel arm;
  private final double size;
  private final Link link;
  private final double[] tileEdges;

  /**
   * Covers the results of a range of true values.
   *
   * @param anchor a true value at which tiles meet, so that borrowing in a narrow window is seen
   */
  ResultAxis(ArmModel arm, double size, Prior prior, Interval trueValues, double anchor) {
    this.arm = arm;
    this.size = size;
    this.link = arm.link();
    double least = likelyResults(trueValues.lower()).lower();
    double greatest = likelyResults(trueValues.upper()).upper();
    // Under one conjugate prior nothing happens suddenly, so there is nothing to step over.
    boolean smooth = prior instanceof FixedPrior fixed && arm.isConjugate(fixed.distribution());
    this.tileEdges =
        smooth
            ? new double[] {least, greatest}
            : tiles(least, greatest, anchor, abruptResults(prior, least, greatest, anchor));
  }

  boolean isCounts() {
    return arm instanceof CountArmModel;
  }

  double position(double result) {
    if (!isCounts()) {
      return link.apply(result);
    }
    return link.apply((result + 0.5) / (Double.isFinite(link.highest()) ? size + 1 : size));
  }

  /** Returns the result nearest to a position. */
  double result(double position) {
    double theta = link.inverse(position);
    return isCounts()
        ? Math.rint(theta * (Double.isFinite(link.highest()) ? size + 1 : size) - 0.5) + 0.0
        : theta;
  }

  /** Returns the standard error of a continuous result's position. */
  double standardError(double position) {
    return 1 / Math.sqrt(size * arm.informationOnLink(position));
  }

  int tileOf(double result) {
    int found = Arrays.binarySearch(tileEdges, result);
    return Math.max(0, Math.min(tileEdges.length - 2, found >= 0 ? found : -found - 2));
  }

  double tileEdge(int index) {
    return tileEdges[index];
  }

  /** Returns results from which to pick the nodes of a polynomial: all counts, if they are few. */
  double[] candidates(double lower, double upper) {
    if (isCounts() && upper - lower <= CANDIDATES) {
      return IntStream.rangeClosed((int) lower, (int) upper).asDoubleStream().toArray();
    }
    double from = position(lower);
    double half = 0.5 * (position(upper) - from);
    return IntStream.rangeClosed(0, CANDIDATES)
        .mapToDouble(
            i ->
                i == 0
                    ? lower
                    : i == CANDIDATES
                        ? upper
                        : result(from + half * (1 - Math.cos(Math.PI * i / CANDIDATES))))
        .distinct()
        .toArray();
  }

  /** Returns the distribution of the result at a true value. */
  Sampling at(double theta) {
    if (arm instanceof CountArmModel counts) {
      CountDistribution distribution = CountDistribution.of(counts, theta, size);
      return (curve, outer) -> {
        double sum = 0;
        for (int count = distribution.first(); count <= distribution.last(); count++) {
          double probability = distribution.probability(count);
          sum +=
              probability < OMITTED_TAIL ? 0 : probability * outer.applyAsDouble(curve.at(count));
        }
        return sum;
      };
    }
    SamplingDistribution distribution = ((ContinuousArmModel) arm).sampling(theta, size);
    double[] spanning = samplingKnots(theta);
    double lower = link.inverse(spanning[0]);
    double upper = link.inverse(spanning[spanning.length - 1]);
    return (curve, outer) -> {
      TreeSet<Double> knots = new TreeSet<>();
      curve.breaks(lower, upper, result -> knots.add(link.apply(result)));
      Arrays.stream(spanning).forEach(knots::add);
      double atTruth = Math.abs(outer.applyAsDouble(curve.at(theta)));
      return Quadrature.integrate(
              eta -> {
                double result = link.inverse(eta);
                return distribution.density(result)
                    * Math.exp(link.logJacobian(eta))
                    * outer.applyAsDouble(curve.at(result));
              },
              knots.stream().mapToDouble(Double::doubleValue).toArray(),
              1e-9,
              1e-9 * atTruth + curve.tolerance() * 1e-3)
          .value();
    };
  }

  /** The distribution of an arm's result. */
  interface Sampling {
    /** Returns the expectation of a function of a curve's value at the result. */
    double mean(ResultCurve curve, DoubleUnaryOperator outer);

    default double mean(ResultCurve curve) {
      return mean(curve, DoubleUnaryOperator.identity());
    }
  }

  private Interval likelyResults(double theta) {
    if (arm instanceof CountArmModel counts) {
      CountDistribution distribution = CountDistribution.of(counts, theta, size);
      return Interval.closed(distribution.first(), distribution.last());
    }
    double[] knots = samplingKnots(theta);
    return Interval.closed(link.inverse(knots[0]), link.inverse(knots[knots.length - 1]));
  }

  private double[] samplingKnots(double theta) {
    SamplingDistribution distribution = ((ContinuousArmModel) arm).sampling(theta, size);
    double centre = link.apply(theta);
    double step = TILE_IN_STANDARD_ERRORS * standardError(centre);
    int below = 1;
    while (below < 1000 && distribution.cdf(link.inverse(centre - below * step)) > OMITTED_TAIL) {
      below++;
    }
    int above = 1;
    while (above < 1000
        && distribution.survival(link.inverse(centre + above * step)) > OMITTED_TAIL) {
      above++;
    }
    return IntStream.rangeClosed(-below, above).mapToDouble(i -> centre + i * step).toArray();
  }

  /** Returns the results around which an adaptive prior does not change smoothly. */
  private DoubleStream abruptResults(Prior prior, double least, double greatest, double anchor) {
    if (prior instanceof FixedPrior) {
      return DoubleStream.empty();
    }
    if (isCounts()) {
      return AbruptCounts.between(arm, prior, size, (int) least, (int) greatest).asDoubleStream();
    }
    return Arrays.stream(
            new AbruptChanges(arm, prior, size, link.apply(anchor))
                .cuts(link.apply(least), link.apply(greatest), 1))
        .map(link::inverse);
  }

  private double[] tiles(double least, double greatest, double anchor, DoubleStream abrupt) {
    double start =
        Math.max(least, Math.min(greatest, isCounts() ? Math.rint(anchor * size) : anchor));
    DoubleStream.Builder edges = DoubleStream.builder().add(least);
    abrupt.filter(edge -> edge > least && edge < greatest).forEach(edges);
    for (int side = -1; side <= 1; side += 2) {
      for (double edge = start;
          side < 0 ? edge > least : edge < greatest;
          edge = next(edge, side, start)) {
        if (edge > least && edge < greatest) {
          edges.add(edge);
        }
      }
    }
    return DoubleStream.concat(edges.build().sorted().distinct(), DoubleStream.of(greatest))
        .toArray();
  }

  private double next(double edge, int side, double start) {
    if (!isCounts()) {
      return result(
          position(edge) + side * TILE_IN_STANDARD_ERRORS * standardError(position(start)));
    }
    double counts = TILE_IN_STANDARD_ERRORS * size * arm.standardError(edge / size, size);
    return edge + side * Math.max(LEAST_COUNTS_PER_TILE, Math.rint(counts));
  }
}
