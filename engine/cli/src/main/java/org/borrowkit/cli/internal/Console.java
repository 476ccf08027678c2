package org.borrowkit.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import org.borrowkit.api.event.Event;
import org.borrowkit.engine.Check;

/**
 * Standard output for tables, and standard error for progress and warnings.
 *
 * @param isTerminal whether a person is watching standard error
 */
record Console(PrintWriter out, PrintWriter err, boolean isTerminal) {
  void print(String line) {
    out.println(printable(line).stripTrailing());
  }

  void tell(String line) {
    out.flush();
    err.println(printable(line));
    err.flush();
  }

  void warn(Event.Warning warning) {
    tell(
        "warning: "
            + (warning.method().isEmpty() ? "" : warning.method() + ": ")
            + warning.message());
  }

  /** Tells the warnings and failures, and returns the exit status that they mean. */
  int report(Check outcome, boolean quiet) {
    return report(quiet ? List.of() : outcome.warnings(), outcome.failures());
  }

  int report(List<Event.Warning> warnings, List<Event.MethodFailed> failures) {
    warnings.forEach(this::warn);
    for (Event.MethodFailed failure : failures) {
      tell(
          "error: "
              + (failure.method().isEmpty() ? "a design" : failure.method())
              + " failed in the stage '"
              + failure.stage()
              + "': "
              + failure.cause());
    }
    return failures.isEmpty() ? Commands.DONE : Commands.METHOD_FAILED;
  }

  /** Returns the exit status of a command whose whole product is what it printed. */
  int statusOfOutput() {
    if (out.checkError()) {
      tell("error: cannot write to standard output");
      return Commands.REFUSED;
    }
    return Commands.DONE;
  }

  /** Names come from files, and must not be able to steer the terminal. */
  static String printable(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(point -> safe.appendCodePoint(Character.isISOControl(point) ? ' ' : point));
    return safe.toString();
  }
}
