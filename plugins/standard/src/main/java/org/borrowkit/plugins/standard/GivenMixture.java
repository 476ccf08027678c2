package org.borrowkit.plugins.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.PriorPart;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.distribution.Mixture;
import org.borrowkit.api.numerics.Lazy;

/**
 * A mixture as it was written. Its widest component is taken to be the one that guards against
 * conflict.
 */
final class GivenMixture implements FixedPrior {
  private static final double ONE_SD_BELOW = 0.1587;

  private final List<Mixture.Component> components;
  private final Mixture mixture;
  private final double total;
  private final Supplier<Integer> widest;

  GivenMixture(List<Mixture.Component> components) {
    this.components = components;
    this.mixture = Mixture.of(components);
    this.total = components.stream().mapToDouble(Mixture.Component::weight).sum();
    this.widest = Lazy.of(() -> widest(components));
  }

  /**
   * Tells whether a component besides the widest has weight, so that weight can move between them.
   */
  boolean hasNarrowerPart() {
    return weightOfOthers() > 0;
  }

  /** Returns the mixture in which the others share the rest in their present proportions. */
  GivenMixture withWidestWeight(double weight) {
    double factor = (1 - weight) / weightOfOthers();
    List<Mixture.Component> changed = new ArrayList<>();
    for (Mixture.Component component : components) {
      changed.add(
          new Mixture.Component(
              changed.size() == widest.get() ? weight : factor * component.weight(),
              component.distribution()));
    }
    return new GivenMixture(changed);
  }

  @Override
  public Distribution distribution() {
    return mixture;
  }

  @Override
  public OptionalDouble impliedWeight() {
    return hasNarrowerPart()
        ? OptionalDouble.of(components.get(widest.get()).weight() / total)
        : OptionalDouble.empty();
  }

  @Override
  public List<PriorPart> parts(ArmData observed) {
    List<PriorPart> parts = new ArrayList<>();
    for (int i = 0; components.size() > 1 && i < components.size(); i++) {
      Mixture.Component component = components.get(i);
      parts.add(
          new PriorPart(
              "component " + (i + 1) + (i == widest.get() ? " (widest)" : ""),
              component.weight() / total,
              component.distribution()));
    }
    return parts;
  }

  private double weightOfOthers() {
    return IntStream.range(0, components.size())
        .filter(i -> i != widest.get())
        .mapToDouble(i -> components.get(i).weight())
        .sum();
  }

  /**
   * Width is on the link scale, where it does not grow with the mean. Of equals the last counts.
   */
  private static int widest(List<Mixture.Component> components) {
    int found = 0;
    double greatest = 0;
    for (int i = 0; i < components.size(); i++) {
      Distribution part = components.get(i).distribution();
      double width = part.quantileOnLink(1 - ONE_SD_BELOW) - part.quantileOnLink(ONE_SD_BELOW);
      if (width >= greatest * (1 - 1e-6)) {
        found = i;
        greatest = width;
      }
    }
    return found;
  }
}
