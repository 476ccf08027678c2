package org.borrowkit.plugins.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.CountArmModel;
import org.borrowkit.api.SettingsException;
import org.borrowkit.api.TimedArmModel;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.distribution.Gamma;
import org.borrowkit.api.distribution.Link;
import org.borrowkit.api.distribution.Mixture;
import org.borrowkit.api.distribution.RbestLayout;
import org.jspecify.annotations.Nullable;

/** Reads the JSON that RBesT's {@code write_mix_json} writes. */
final class RbestMixture {
  /** The other likelihood of a gamma mixture: times to an event, not counts of events. */
  private static final String EXPONENTIAL = "exp";

  private static final RbestLayout NORMAL = RbestLayout.of("normal").orElseThrow();

  private RbestMixture() {}

  static List<Mixture.Component> read(Object json, ArmModel arm) {
    Object meta = field(json, "meta");
    boolean onLink =
        arm.link() != Link.IDENTITY && list(field(meta, "class")).contains(NORMAL.mixtureClass());
    RbestLayout layout = onLink ? NORMAL : layout(meta, arm);
    if (onLink) {
      checkLink(meta, arm.link());
    } else {
      checkLikelihood(meta, layout, arm);
    }
    List<?> rowNames = list(list(field(meta, "dimnames")).get(0));
    List<?> rows = list(field(json, "comp"));
    if (rows.size() != 3 || rowNames.size() != 3 || !rowNames.containsAll(layout.rows())) {
      throw refusal("comp and dimnames must have the rows " + String.join(", ", layout.rows()));
    }
    List<List<?>> ordered = new ArrayList<>();
    layout.rows().forEach(name -> ordered.add(list(rows.get(rowNames.indexOf(name)))));
    if (ordered.stream().map(List::size).distinct().count() != 1) {
      throw refusal("the rows of comp differ in length");
    }
    List<Mixture.Component> components = new ArrayList<>();
    for (int i = 0; i < ordered.get(0).size(); i++) {
      components.add(
          component(
              ordered,
              i,
              pair ->
                  onLink
                      ? LinkNormal.of(arm.link(), pair.get(0), pair.get(1))
                      : arm.component(pair)));
    }
    return components;
  }

  private static RbestLayout layout(Object meta, ArmModel arm) {
    String family = arm.vaguePrior().family();
    List<?> classes = list(field(meta, "class"));
    RbestLayout layout =
        RbestLayout.of(family)
            .filter(candidate -> classes.contains(candidate.mixtureClass()))
            .orElseThrow(
                () ->
                    refusal(
                        "its class is "
                            + classes
                            + ", but this outcome needs a "
                            + family
                            + " mixture"
                            + (arm.link() == Link.IDENTITY
                                ? ""
                                : ", or a normal one on the link scale")));
    if (((Map<?, ?>) meta).containsKey("link")
        && !list(field(meta, "link")).equals(List.of("identity"))) {
      throw refusal(
          "its link is " + field(meta, "link") + "; only identity is supported for this class");
    }
    return layout;
  }

  /** A normal mixture could as well be of the proportion or rate itself, so the file has to say. */
  private static void checkLink(Object meta, Link link) {
    String name = link.name().toLowerCase(Locale.ROOT);
    if (!((Map<?, ?>) meta).containsKey("link")
        || !list(field(meta, "link")).equals(List.of(name))) {
      throw refusal(
          "this outcome takes a normal mixture only on the "
              + name
              + " scale. If that is the scale of its means and SDs, write \"link\": [\""
              + name
              + "\"] in the file");
    }
  }

  private static void checkLikelihood(Object meta, RbestLayout layout, ArmModel arm) {
    if (!((Map<?, ?>) meta).containsKey("likelihood")) {
      return;
    }
    List<?> stated = list(field(meta, "likelihood"));
    boolean ofTimes = arm.vaguePrior() instanceof Gamma && stated.equals(List.of(EXPONENTIAL));
    if (ofTimes && arm instanceof CountArmModel && !(arm instanceof TimedArmModel)) {
      throw refusal(
          "its likelihood is exp, for times to an event, but this outcome counts events. If its"
              + " hazard is this study's event rate, in the same unit of time, write"
              + " \"likelihood\": [\""
              + layout.likelihood()
              + "\"] in the file");
    }
    if (!ofTimes && !stated.equals(List.of(layout.likelihood()))) {
      throw refusal(
          "its likelihood is " + stated + ", but this outcome needs " + layout.likelihood());
    }
  }

  private static Mixture.Component component(
      List<List<?>> rows, int index, Function<List<Double>, Distribution> family) {
    String which = "component " + (index + 1);
    List<Double> values = new ArrayList<>();
    for (List<?> row : rows) {
      if (!(row.get(index) instanceof Double value)) {
        throw refusal(which + " has " + row.get(index) + " where a number belongs");
      }
      values.add(value);
    }
    Distribution distribution;
    try {
      distribution = family.apply(values.subList(1, 3));
    } catch (IllegalArgumentException impossible) {
      throw refusal(which + " is impossible: " + impossible.getMessage());
    }
    if (values.get(0) < 0 || !distribution.isProper()) {
      throw refusal(which + " has a negative weight or a parameter of 0");
    }
    return new Mixture.Component(values.get(0), distribution);
  }

  private static Object field(Object json, String name) {
    Object value = json instanceof Map<?, ?> map ? map.get(name) : null;
    if (value == null) {
      throw refusal("it has no '" + name + "'");
    }
    return value;
  }

  /** R writes a vector of one value with or without brackets. */
  private static List<?> list(@Nullable Object json) {
    if (json == null || json.equals(List.of())) {
      throw refusal("it has an empty value");
    }
    return json instanceof List<?> items ? items : List.of(json);
  }

  private static SettingsException refusal(String cause) {
    return new SettingsException(MixtureFactory.FILE, "not a usable RBesT mixture: " + cause);
  }
}
