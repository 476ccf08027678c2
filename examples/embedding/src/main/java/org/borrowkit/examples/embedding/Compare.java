package org.borrowkit.examples.embedding;

import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.borrowkit.api.Table;
import org.borrowkit.api.event.Event;
import org.borrowkit.api.event.Listener;
import org.borrowkit.engine.Borrowkit;
import org.borrowkit.engine.Study;

/** Compares two methods without a study file, and prints the stages as they start. */
public final class Compare {
  private Compare() {}

  public static void main(String[] arguments) {
    compare(System.out::println);
  }

  static void compare(Consumer<String> out) {
    Study study =
        Study.builder()
            .outcome(Map.of("type", "normal", "sd", 1))
            .trial(20, 20)
            .external(Map.of("n", 10, "mean", 0))
            .method("No borrowing", Map.of("rule", "frequentist"))
            .method("Full borrowing", Map.of("prior", "pooled"))
            .build();
    Listener stages =
        event -> {
          if (event instanceof Event.StageStarted started) {
            out.accept("stage: " + started.stage());
          }
        };
    try (Borrowkit borrowkit = Borrowkit.builder().listener(stages).build()) {
      for (Table.Row row : borrowkit.run(study).table("summary").rows()) {
        out.accept(
            String.format(
                Locale.ROOT,
                "%s: power %.4f",
                row.text("method"),
                row.number("power_no_conflict")));
      }
    }
  }
}
