package org.borrowkit.engine.internal.bind;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.borrowkit.api.SettingsException;
import org.borrowkit.engine.InvalidStudyException;
import org.borrowkit.engine.internal.shared.Failures;
import org.borrowkit.engine.internal.shared.Input;
import org.borrowkit.engine.internal.shared.Problems;

/** Calls plugin code that the whole study depends on, so that any failure refuses the study. */
final class PluginCalls {
  private PluginCalls() {}

  /** Calls a plugin with its settings, and places a refusal at the one that it names. */
  static <T> Optional<T> call(Values values, Problems problems, Supplier<T> code) {
    return call(
        values.input(),
        problems,
        () -> {
          try {
            return code.get();
          } catch (SettingsException refusal) {
            throw new InvalidStudyException(List.of(values.problem(refusal)));
          }
        });
  }

  static <T> Optional<T> call(Input input, Problems problems, Supplier<T> code) {
    try {
      return Optional.of(code.get());
    } catch (InvalidStudyException refusal) {
      refusal.problems().forEach(problems::add);
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | Error thrown) {
      problems.add(input, "the plugin cannot use this: " + Failures.describe(thrown));
    }
    return Optional.empty();
  }
}
