package org.borrowkit.api.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.borrowkit.api.numerics.Knots;
import org.borrowkit.api.numerics.Logs;

/**
 * A weighted sum of proper distributions on one link. Weights are kept as logarithms, so that
 * extreme conflict cannot underflow them. A mixture of mixtures is flattened.
 */
public final class Mixture implements Distribution {
  private static final double NEGLIGIBLE_LOG_WEIGHT = -70;

  private final List<Distribution> components;
  private final double[] logWeights;
  private final double[] weights;
  private final Supplier<Moments> moments;

  /**
   * One part of a mixture.
   *
   * @param weight its share, at least 0
   * @param distribution the part
   */
  public record Component(double weight, Distribution distribution) {}

  private Mixture(List<Distribution> components, double[] logWeights, Supplier<Moments> moments) {
    this.components = components;
    this.logWeights = logWeights;
    this.weights = new double[logWeights.length];
    Arrays.setAll(weights, i -> Math.exp(logWeights[i]));
    this.moments = moments;
  }

  /** Returns the mixture of the components, with their weights rescaled to sum to 1. */
  public static Mixture of(List<Component> components) {
    return ofLogWeights(
        components.stream().mapToDouble(component -> Math.log(component.weight())).toArray(),
        components.stream().map(Component::distribution).toList());
  }

  /** Returns (1 − weight) × first + weight × second. */
  public static Mixture of(Distribution first, Distribution second, double weightOfSecond) {
    return ofLogWeights(
        new double[] {Math.log1p(-weightOfSecond), Math.log(weightOfSecond)},
        List.of(first, second));
  }

  /**
   * Returns a mixture from log weights, which need not be normalised. Parts of weight 0 are
   * dropped.
   *
   * @throws IllegalArgumentException if a weight is NaN, all are 0, or a part is improper or has
   *     another link than the rest
   */
  public static Mixture ofLogWeights(double[] logWeights, List<? extends Distribution> parts) {
    double logTotal = Logs.sumExp(logWeights);
    if (logWeights.length != parts.size() || !Double.isFinite(logTotal)) {
      throw new IllegalArgumentException(
          "a mixture needs one weight per part, none negative or NaN and not all 0");
    }
    double[] normalised = new double[logWeights.length];
    List<Distribution> flat = new ArrayList<>(parts.size());
    double[] flatLogWeights = new double[parts.size()];
    for (int i = 0; i < parts.size(); i++) {
      normalised[i] = logWeights[i] - logTotal;
      Distribution part = parts.get(i);
      if (normalised[i] == Double.NEGATIVE_INFINITY) {
        continue;
      }
      if (!part.isProper()) {
        throw new IllegalArgumentException(
            part
                + " is improper, so it cannot be part of a mixture. A prior that can return it must"
                + " return false from isProper()");
      }
      if (part.link() != parts.get(0).link()) {
        throw new IllegalArgumentException(part + " has another link than the rest of a mixture");
      }
      if (part instanceof Mixture nested) {
        flatLogWeights = Arrays.copyOf(flatLogWeights, flatLogWeights.length + nested.size());
        for (int j = 0; j < nested.size(); j++) {
          flatLogWeights[flat.size()] = normalised[i] + nested.logWeight(j);
          flat.add(nested.component(j));
        }
      } else {
        flatLogWeights[flat.size()] = normalised[i];
        flat.add(part);
      }
    }
    // Moments come from the parts as given, since a nested mixture may have declared its own.
    List<Distribution> given = List.copyOf(parts);
    return new Mixture(
        flat,
        Arrays.copyOf(flatLogWeights, flat.size()),
        () -> Moments.ofMixture(normalised, given));
  }

  /**
   * Returns this mixture with the stated moments of θ, NaN for one that does not exist. Use it when
   * the mixture is a quadrature rule for a distribution with heavier tails than any finite sum.
   */
  public Mixture withMoments(double mean, double sd) {
    Moments stated = new Moments(mean, sd);
    return new Mixture(components, logWeights, () -> stated);
  }

  /** Returns the number of components. */
  public int size() {
    return weights.length;
  }

  /** Returns a component, which is never a mixture. */
  public Distribution component(int index) {
    return components.get(index);
  }

  /** Returns a component's weight. */
  public double weight(int index) {
    return weights[index];
  }

  /** Returns the logarithm of a component's weight. */
  public double logWeight(int index) {
    return logWeights[index];
  }

  @Override
  public Link link() {
    return component(0).link();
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
  public double logDensityOnLink(double eta) {
    return Logs.sumExp(logTerms(eta));
  }

  @Override
  public double slopeOnLink(double eta) {
    return slope(eta, shares(eta));
  }

  @Override
  public double informationOnLink(double eta) {
    double[] shares = shares(eta);
    double slope = slope(eta, shares);
    double information = 0;
    for (int i = 0; i < size(); i++) {
      if (shares[i] > 0) {
        double deviation = component(i).slopeOnLink(eta) - slope;
        information += shares[i] * (component(i).informationOnLink(eta) - deviation * deviation);
      }
    }
    return information;
  }

  @Override
  public double cdfOnLink(double eta) {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += weights[i] * component(i).cdfOnLink(eta);
    }
    return Math.min(1, sum);
  }

  @Override
  public double survivalOnLink(double eta) {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += weights[i] * component(i).survivalOnLink(eta);
    }
    return Math.min(1, sum);
  }

  @Override
  public double[] knotsOnLink() {
    return Knots.merge(
        IntStream.range(0, size())
            .filter(i -> logWeights[i] > NEGLIGIBLE_LOG_WEIGHT)
            .mapToObj(i -> component(i).knotsOnLink())
            .toArray(double[][]::new));
  }

  private double[] logTerms(double eta) {
    double[] terms = new double[size()];
    Arrays.setAll(terms, i -> logWeights[i] + component(i).logDensityOnLink(eta));
    return terms;
  }

  private double[] shares(double eta) {
    double[] terms = logTerms(eta);
    double logTotal = Logs.sumExp(terms);
    Arrays.setAll(terms, i -> Math.exp(terms[i] - logTotal));
    return terms;
  }

  private double slope(double eta, double[] shares) {
    double slope = 0;
    for (int i = 0; i < size(); i++) {
      slope += shares[i] > 0 ? shares[i] * component(i).slopeOnLink(eta) : 0;
    }
    return slope;
  }

  @Override
  public String toString() {
    return IntStream.range(0, size())
        .mapToObj(i -> weights[i] + " " + component(i))
        .collect(Collectors.joining(" + "));
  }
}
