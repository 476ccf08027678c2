package org.borrowkit.plugins.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.SettingsException;
import org.borrowkit.api.distribution.Conjugate;
import org.borrowkit.api.distribution.Mixture;
import org.jspecify.annotations.Nullable;

/** Reads the JSON that RBesT's {@code write_mix_json} writes. */
final class RbestMixture {
  private record Layout(String family, List<String> rows) {}

  private static final Map<String, Layout> LAYOUTS =
      Map.of(
          "normMix", new Layout("normal", List.of("w", "m", "s")),
          "betaMix", new Layout("beta", List.of("w", "a", "b")),
          "gammaMix", new Layout("gamma", List.of("w", "a", "b")));

  private RbestMixture() {}

  static List<Mixture.Component> read(Object json, ArmModel arm) {
    Object meta = field(json, "meta");
    Layout layout = layout(meta, arm);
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
      components.add(component(ordered, i, arm));
    }
    return components;
  }

  private static Layout layout(Object meta, ArmModel arm) {
    String family = arm.vaguePrior().family();
    List<?> classes = list(field(meta, "class"));
    Layout layout =
        classes.stream()
            .filter(LAYOUTS::containsKey)
            .map(LAYOUTS::get)
            .filter(candidate -> candidate.family().equals(family))
            .findFirst()
            .orElseThrow(
                () ->
                    refusal(
                        "its class is "
                            + classes
                            + ", but this outcome needs a "
                            + family
                            + " mixture"));
    if (((Map<?, ?>) meta).containsKey("link")
        && !list(field(meta, "link")).equals(List.of("identity"))) {
      throw refusal("its link is " + field(meta, "link") + "; only identity is supported");
    }
    return layout;
  }

  private static Mixture.Component component(List<List<?>> rows, int index, ArmModel arm) {
    String which = "component " + (index + 1);
    List<Double> values = new ArrayList<>();
    for (List<?> row : rows) {
      if (!(row.get(index) instanceof Double value)) {
        throw refusal(which + " has " + row.get(index) + " where a number belongs");
      }
      values.add(value);
    }
    Conjugate distribution;
    try {
      distribution = arm.component(values.subList(1, 3));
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
