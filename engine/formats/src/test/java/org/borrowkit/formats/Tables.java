package org.borrowkit.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Objects;
import org.borrowkit.api.Table;
import org.borrowkit.engine.Check;
import org.jspecify.annotations.Nullable;

/** Checks a study that is all about its table. In a table's text, a slash ends a row. */
final class Tables {
  static final String NORMAL = "{type: normal, sd: 88}";

  private Tables() {}

  static String study(String outcome, @Nullable String keys) {
    return """
        outcome: %s
        trial: {control: 10, treatment: 10}
        external: {file: data.csv, %s}
        methods: {BD: {prior: pooled}}
        """
        .formatted(outcome, Objects.requireNonNullElse(keys, ""));
  }

  static Check check(String outcome, @Nullable String keys, String table) {
    return Studies.check(study(outcome, keys), table.replace('/', '\n'));
  }

  static String refusal(String outcome, @Nullable String keys, String table) {
    return refusal(outcome, keys, table.replace('/', '\n').getBytes(UTF_8));
  }

  static String refusal(String outcome, @Nullable String keys, byte[] table) {
    return String.join("\n", Studies.problems(study(outcome, keys), table));
  }

  static Table.Row source(Check check) {
    return check.externalSource().orElseThrow().rows().get(0);
  }
}
