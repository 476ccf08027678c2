package org.borrowkit.plugins.standard;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Prior;
import org.borrowkit.api.PriorContext;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.SettingsException;
import org.borrowkit.api.distribution.Link;
import org.borrowkit.api.distribution.Mixture;

/** Provides {@code mixture}. */
public final class MixtureFactory implements PriorFactory {
  private static final Setting<List<Mixture.Component>> COMPONENTS =
      Setting.components("components", "Conjugate components, whose weights sum to 1.");
  static final Setting<Object> FILE =
      Setting.jsonFile("file", "A mixture in RBesT's JSON format.").insteadOf(COMPONENTS);

  private static final Setting<Double> WEIGHT =
      Setting.number("weight", Interval.UNIT, "The component's share.");
  private static final Setting<Double> MEAN =
      Setting.number("mean", Interval.closed(-30, 30), "The mean on the link scale.");
  private static final Setting<Double> SD =
      Setting.number("sd", Interval.POSITIVE, "The SD on the link scale.");
  private static final Setting<List<Settings>> LOGIT_NORMAL =
      Setting.list(
              "logit-normal",
              List.of(WEIGHT, MEAN, SD),
              "Normal components for the log odds of a proportion.")
          .insteadOf(COMPONENTS);
  private static final Setting<List<Settings>> LOG_NORMAL =
      Setting.list(
              "log-normal",
              List.of(WEIGHT, MEAN, SD),
              "Normal components for the logarithm of a rate.")
          .insteadOf(COMPONENTS);

  private static final Setting<Double> WIDEST_WEIGHT =
      Setting.number(
              "widest-weight",
              Interval.UNIT,
              "Another weight for the widest component; the others keep their proportions.")
          .optional("as written");

  /** Published weights are rounded. The last term allows for 0.99 not being a double. */
  private static final double ROUNDING = 0.01 + 1e-12;

  @Override
  public String id() {
    return "mixture";
  }

  @Override
  public String help() {
    return "A given mixture of conjugate distributions, or of normal ones on the link scale.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(COMPONENTS, FILE, LOGIT_NORMAL, LOG_NORMAL, WIDEST_WEIGHT);
  }

  @Override
  public Optional<Setting<Double>> borrowingWeight() {
    return Optional.of(WIDEST_WEIGHT);
  }

  @Override
  public Prior create(Settings settings, PriorContext context) {
    List<Setting<?>> given =
        Stream.<Setting<?>>of(COMPONENTS, FILE, LOGIT_NORMAL, LOG_NORMAL)
            .filter(setting -> settings.find(setting).isPresent())
            .toList();
    Setting<?> source = given.get(0);
    if (given.size() > 1) {
      throw new SettingsException(
          given.get(1), "give either " + source + " or " + given.get(1) + ", not both");
    }
    ArmModel arm = context.arm();
    List<Mixture.Component> components =
        settings
            .find(FILE)
            .map(json -> RbestMixture.read(json, arm))
            .or(
                () ->
                    settings
                        .find(LOGIT_NORMAL)
                        .map(parts -> normals(parts, Link.LOGIT, source, arm)))
            .or(() -> settings.find(LOG_NORMAL).map(parts -> normals(parts, Link.LOG, source, arm)))
            .orElseGet(() -> settings.get(COMPONENTS));
    double sum = components.stream().mapToDouble(Mixture.Component::weight).sum();
    if (!(Math.abs(sum - 1) <= ROUNDING)) {
      throw new SettingsException(
          source, "the weights sum to " + (float) sum + "; they must sum to 1, to within 0.01");
    }
    GivenMixture written = new GivenMixture(components);
    Optional<Double> weight = settings.find(WIDEST_WEIGHT);
    if (weight.isPresent() && !written.hasNarrowerPart()) {
      throw new SettingsException(
          WIDEST_WEIGHT, "needs a narrower component with some weight to take the rest; remove it");
    }
    return weight.map(written::withWidestWeight).orElse(written);
  }

  private static List<Mixture.Component> normals(
      List<Settings> parts, Link link, Setting<?> source, ArmModel arm) {
    if (link != arm.link()) {
      Setting<?> suitable =
          switch (arm.link()) {
            case IDENTITY -> COMPONENTS;
            case LOGIT -> LOGIT_NORMAL;
            case LOG -> LOG_NORMAL;
          };
      throw new SettingsException(
          source, "is not on this outcome's link scale, which takes " + suitable);
    }
    return parts.stream()
        .map(
            part ->
                new Mixture.Component(
                    part.get(WEIGHT), LinkNormal.of(link, part.get(MEAN), part.get(SD))))
        .toList();
  }
}
