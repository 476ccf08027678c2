package org.borrowkit.plugins.power;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.Borrowing;
import org.borrowkit.api.CountArmModel;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.distribution.Conjugate;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.distribution.Link;
import org.borrowkit.api.distribution.Mixture;
import org.borrowkit.api.numerics.Lazy;
import org.borrowkit.api.numerics.Logs;

/** The mixture of normalised power priors over ζ ~ Beta(a, b). */
final class NormalizedPowerPrior implements FixedPrior {
  /** Small enough to show how the power prior behaves as ζ goes to 0. */
  private static final double VANISHING = 1e-40;

  private static final double LEAST_UNBOUNDED = 1e-140;

  private final ArmModel arm;
  private final ArmData external;
  private final double a;
  private final double b;
  private final Supplier<List<ZetaRule.Node>> nodes = Lazy.of(this::rule);
  private final Supplier<Distribution> mixture = Lazy.of(this::mix);

  NormalizedPowerPrior(ArmModel arm, ArmData external, double a, double b) {
    this.arm = arm;
    this.external = external;
    this.a = a;
    this.b = b;
  }

  @Override
  public Distribution distribution() {
    return mixture.get();
  }

  @Override
  public Optional<Borrowing> borrowing(ArmData observed) {
    Mixture posterior = (Mixture) arm.posterior(distribution(), observed);
    double mean = 0;
    for (int i = 0; i < posterior.size(); i++) {
      mean += posterior.weight(i) * nodes.get().get(i).zeta();
    }
    return Optional.of(new Borrowing("posterior mean of zeta", mean));
  }

  @Override
  public List<String> warnings() {
    return widensWithoutBound() && Math.exp(nodes.get().get(0).logWeight()) > 0.005
        ? List.of(
            "With so small an 'a' part of the prior is too wide to represent, so its outer"
                + " quantiles may be understated. Posterior probabilities are not affected.")
        : List.of();
  }

  private boolean widensWithoutBound() {
    return !arm.vaguePrior().isProper() && arm.link() != Link.LOGIT;
  }

  /** Returns the ζ at which the external data are worth at most one patient, and one event. */
  private double onePatient() {
    double events = arm instanceof CountArmModel ? external.result() : 0;
    return 1 / Math.max(1, Math.max(events, external.size() / arm.size(1)));
  }

  private List<ZetaRule.Node> rule() {
    if (!widensWithoutBound()) {
      return ZetaRule.nodes(a, b, Math.log(1e-2 * onePatient()), 1e-10 * onePatient());
    }
    // The prior's outer quantiles are set by the lowest few percent of ζ.
    double rare = Math.log(1e-3) / a - Math.log(Math.max(1, b)) - 2;
    double resolved = Math.min(Math.log(1e-3 * onePatient()), rare);
    return ZetaRule.nodes(a, b, Math.max(resolved, Math.log(LEAST_UNBOUNDED)), LEAST_UNBOUNDED);
  }

  private Distribution mix() {
    Mixture mixed =
        Mixture.ofLogWeights(
            nodes.get().stream().mapToDouble(ZetaRule.Node::logWeight).toArray(),
            nodes.get().stream().map(node -> power(node.zeta())).toList());
    if (!widensWithoutBound()) {
      return mixed;
    }
    double varianceGrowth = growth(zeta -> square(power(zeta).sd()));
    double mean;
    if (arm.link() == Link.IDENTITY) {
      // The components' means stay put, but E|θ| grows as their SD does.
      mean = a > varianceGrowth / 2 ? expectation(zeta -> power(zeta).mean(), 0) : Double.NaN;
    } else {
      DoubleUnaryOperator means = zeta -> power(zeta).mean();
      mean = expectation(means, growth(means));
    }
    DoubleUnaryOperator squaredError =
        zeta -> square(power(zeta).sd()) + square(power(zeta).mean() - mean);
    return mixed.withMoments(mean, Math.sqrt(expectation(squaredError, growth(squaredError))));
  }

  /** Returns the p for which a function grows like ζ^−p as ζ goes to 0. */
  private static double growth(DoubleUnaryOperator function) {
    double ratio = function.applyAsDouble(VANISHING) / function.applyAsDouble(2 * VANISHING);
    return Math.max(0, Math.rint(1e6 * Math.log(ratio) / Math.log(2)) / 1e6);
  }

  /** Moves the growth into the Beta density, so that what is left to sum is bounded. */
  private double expectation(DoubleUnaryOperator function, double growth) {
    if (!(a > growth)) {
      return Double.NaN;
    }
    double shape = a - growth;
    double sum = 0;
    for (ZetaRule.Node node : ZetaRule.nodes(shape, b, Math.log(1e-3 * onePatient()), VANISHING)) {
      sum +=
          Math.exp(node.logWeight())
              * Math.pow(node.zeta(), growth)
              * function.applyAsDouble(node.zeta());
    }
    return sum
        * Math.exp(Logs.gamma(shape) - Logs.gamma(a) + Logs.gamma(a + b) - Logs.gamma(shape + b));
  }

  private Conjugate power(double zeta) {
    return arm.updateVague(external, zeta);
  }

  private static double square(double x) {
    return x * x;
  }
}
