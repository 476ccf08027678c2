package org.borrowkit.engine.exactness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import org.borrowkit.api.Table;
import org.borrowkit.engine.Borrowkit;
import org.borrowkit.engine.Results;
import org.borrowkit.engine.Study;

/** Shorthand for building studies and reading their results. */
final class Studies {
  static final Borrowkit ENGINE = Borrowkit.builder().build();

  private Studies() {}

  /** Returns a map of alternating keys and values, in order. */
  static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  static Map<String, Object> capped(String rule, double low, double up) {
    return map("type", rule, "alpha-low", low, "alpha-up", up);
  }

  static Map<String, Object> robust(double weight) {
    return map("type", "robust-mixture", "robust-weight", weight);
  }

  static Results run(Study.Builder study) {
    Results results = ENGINE.run(study.build());
    assertThat(results.failures()).isEmpty();
    return results;
  }

  static Table.Row summary(Results results, String method) {
    return results.table("summary").where("method", method).rows().get(0);
  }

  static double[] curve(Results results, String method) {
    return results.table("oc").where("method", method).rows().stream()
        .mapToDouble(row -> row.number("reject"))
        .toArray();
  }
}
