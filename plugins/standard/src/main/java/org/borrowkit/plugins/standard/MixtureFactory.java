package org.borrowkit.plugins.standard;

import java.util.List;
import java.util.Optional;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Prior;
import org.borrowkit.api.PriorContext;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.SettingsException;
import org.borrowkit.api.distribution.Mixture;

/** Provides {@code mixture}. */
public final class MixtureFactory implements PriorFactory {
  private static final Setting<List<Mixture.Component>> COMPONENTS =
      Setting.components("components", "Conjugate components, whose weights sum to 1.");
  static final Setting<Object> FILE =
      Setting.jsonFile("file", "A mixture in RBesT's JSON format.").insteadOf(COMPONENTS);

  /** Published weights are rounded. The last term allows for 0.99 not being a double. */
  private static final double ROUNDING = 0.01 + 1e-12;

  @Override
  public String id() {
    return "mixture";
  }

  @Override
  public String help() {
    return "A given mixture of conjugate distributions.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(COMPONENTS, FILE);
  }

  @Override
  public Prior create(Settings settings, PriorContext context) {
    Optional<Object> file = settings.find(FILE);
    List<Mixture.Component> components =
        file.isPresent() ? RbestMixture.read(file.get(), context.arm()) : settings.get(COMPONENTS);
    double sum = components.stream().mapToDouble(Mixture.Component::weight).sum();
    if (!(Math.abs(sum - 1) <= ROUNDING)) {
      throw new SettingsException(
          file.isPresent() ? FILE : COMPONENTS,
          "the weights sum to " + (float) sum + "; they must sum to 1, to within 0.01");
    }
    return FixedPrior.of(Mixture.of(components));
  }
}
