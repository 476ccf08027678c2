package org.borrowkit.api.distribution;

import java.util.List;
import java.util.Optional;

/**
 * How the JSON files of the R package RBesT name a mixture of one conjugate family.
 *
 * @since 1.1
 */
public final class RbestLayout {
  private final String mixtureClass;
  private final List<String> rows;
  private final String likelihood;

  private RbestLayout(String mixtureClass, String first, String second, String likelihood) {
    this.mixtureClass = mixtureClass;
    this.rows = List.of("w", first, second);
    this.likelihood = likelihood;
  }

  /** Returns the layout of a {@link Conjugate#family()}, if RBesT has that family. */
  public static Optional<RbestLayout> of(String family) {
    return switch (family) {
      case "normal" -> Optional.of(new RbestLayout("normMix", "m", "s", "normal"));
      case "beta" -> Optional.of(new RbestLayout("betaMix", "a", "b", "binomial"));
      case "gamma" -> Optional.of(new RbestLayout("gammaMix", "a", "b", "poisson"));
      default -> Optional.empty();
    };
  }

  /** Returns the R class, such as {@code betaMix}. */
  public String mixtureClass() {
    return mixtureClass;
  }

  /** Returns the names of the rows: the weight, then {@link Conjugate#parameters()}. */
  public List<String> rows() {
    return rows;
  }

  /** Returns the likelihood that RBesT assumes for the family unless it is told another. */
  public String likelihood() {
    return likelihood;
  }
}
