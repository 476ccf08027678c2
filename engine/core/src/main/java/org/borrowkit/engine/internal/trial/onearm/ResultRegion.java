package org.borrowkit.engine.internal.trial.onearm;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.borrowkit.api.Better;
import org.borrowkit.api.ContinuousArmModel;
import org.borrowkit.api.Interval;
import org.borrowkit.api.distribution.SamplingDistribution;
import org.borrowkit.engine.internal.exact.Arm;
import org.borrowkit.engine.internal.exact.CountArm;
import org.borrowkit.engine.internal.exact.CountDistribution;
import org.borrowkit.engine.internal.trial.Region;

/**
 * The results of one arm that succeed.
 *
 * @param pieces in increasing order, with results that fail between any two
 */
public record ResultRegion(Arm arm, List<Piece> pieces) implements Region {
  /**
   * The results from one to another, both included. An end is infinite if no result lies beyond.
   */
  public record Piece(double from, double to) {}

  public boolean contains(double result) {
    return pieces.stream().anyMatch(piece -> piece.from() <= result && result <= piece.to());
  }

  /** Returns the probability of these results at a true value. */
  public double probability(double theta) {
    double sum = 0;
    if (arm instanceof CountArm counted) {
      CountDistribution counts = counted.counts(theta);
      for (Piece piece : pieces) {
        int last = (int) Math.min(counts.last(), piece.to());
        for (int count = (int) Math.max(counts.first(), piece.from()); count <= last; count++) {
          sum += counts.probability(count);
        }
      }
    } else {
      SamplingDistribution results = ((ContinuousArmModel) arm.model()).sampling(theta, arm.size());
      for (Piece piece : pieces) {
        double below = Double.isInfinite(piece.from()) ? 0 : results.cdf(piece.from());
        boolean open = Double.isInfinite(piece.to());
        sum +=
            below > 0.5
                ? results.survival(piece.from()) - (open ? 0 : results.survival(piece.to()))
                : (open ? 1 : results.cdf(piece.to())) - below;
      }
    }
    return Interval.UNIT.clamp(sum);
  }

  /** Tells whether a better result never undoes a success. */
  public boolean isOneTail(Better better) {
    return pieces.isEmpty()
        || (pieces.size() == 1
            && Double.isInfinite(
                better == Better.HIGHER ? pieces.get(0).to() : pieces.get(0).from()));
  }

  /** Returns the least extreme result that succeeds, if there is one. */
  public Optional<Double> critical(Better better) {
    if (pieces.isEmpty()) {
      return Optional.empty();
    }
    double end =
        better == Better.HIGHER ? pieces.get(0).from() : pieces.get(pieces.size() - 1).to();
    return Optional.of(possible(end)).filter(Double::isFinite);
  }

  /** Returns an end of a piece as a result: for counts, the first or last that there is. */
  public double possible(double end) {
    return arm instanceof CountArm counted
        ? Interval.closed(0, counted.maxCount()).clamp(end)
        : end;
  }

  @Override
  public boolean isNextTo(Region other) {
    ResultRegion that = (ResultRegion) other;
    double[] cuts =
        Stream.concat(pieces.stream(), that.pieces.stream())
            .flatMapToDouble(
                piece -> DoubleStream.of(possible(piece.from()), possible(piece.to()) + 1))
            .sorted()
            .distinct()
            .toArray();
    double differing = 0;
    for (int i = 1; i < cuts.length; i++) {
      differing += contains(cuts[i - 1]) == that.contains(cuts[i - 1]) ? 0 : cuts[i] - cuts[i - 1];
    }
    return differing == 1;
  }
}
