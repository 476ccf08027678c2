package org.borrowkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.borrowkit.engine.Cancellation;
import org.borrowkit.formats.Cluster;

/** One command, run in this process. */
record Call(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("borrowkit.root"));

  static Call of(Object... arguments) {
    return capture(invocation -> Commands.execute(invocation, words(arguments)));
  }

  static Call on(Cluster cluster, Object... arguments) {
    return capture(
        invocation -> Commands.executeOn(cluster, "program", invocation, words(arguments)));
  }

  private static String[] words(Object... arguments) {
    return Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
  }

  private static Call capture(ToIntFunction<Invocation> command) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console = new Console(new PrintWriter(out), new PrintWriter(err), false);
    int status = command.applyAsInt(new Invocation(console, List.of(), new Cancellation()));
    return new Call(status, out.toString(), err.toString());
  }

  Call succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }
}
