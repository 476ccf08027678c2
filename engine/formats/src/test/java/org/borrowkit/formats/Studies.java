package org.borrowkit.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import org.borrowkit.api.event.Event;
import org.borrowkit.engine.Borrowkit;
import org.borrowkit.engine.Check;
import org.borrowkit.engine.InvalidStudyException;
import org.borrowkit.engine.Problem;
import org.borrowkit.engine.Study;
import org.borrowkit.formats.internal.read.ByteSource;
import org.borrowkit.formats.internal.source.SourceFiles;

/** Studies in memory, and one engine to check them. */
final class Studies {
  static final Borrowkit ENGINE = Borrowkit.builder().threads(2).build();

  static final String NORMAL =
      """
      outcome: {type: normal, sd: 88}
      trial: {control: 20, treatment: 40, better: lower, alpha: 0.025}
      external: data.csv
      methods:
        FD: {rule: frequentist}
        Half: {prior: {type: power, zeta: 0.5}}
      evaluate:
        control: {from: -100, to: 0, step: 50}
        effects: [-70]
      """;
  static final String BINOMIAL =
      """
      outcome: binomial
      trial: {control: 10, treatment: 10}
      external: data.csv
      methods: {BD: {prior: pooled}}
      """;
  static final String TABLE = "study,n,mean\nMüller,74,-51.5\nB,1250,-49\n";

  private Studies() {}

  static Study of(byte[] study, byte[] table) {
    return SourceFiles.study(
        "study.yaml", ByteSource.of(Map.of(ByteSource.STUDY, study, "data.csv", table)));
  }

  static Study of(String study, String table) {
    return of(study.getBytes(UTF_8), table.getBytes(UTF_8));
  }

  static Check check(String study, String table) {
    return ENGINE.check(of(study, table));
  }

  static Check check(String study, byte[] table) {
    return ENGINE.check(of(study.getBytes(UTF_8), table));
  }

  static List<String> warnings(Check check) {
    return check.warnings().stream().map(Event.Warning::message).toList();
  }

  static List<String> problems(String study, String table) {
    return problems(study, table.getBytes(UTF_8));
  }

  static List<String> problems(String study, byte[] table) {
    try {
      check(study, table);
      return List.of();
    } catch (InvalidStudyException refusal) {
      return refusal.problems().stream().map(Problem::toString).toList();
    }
  }
}
