package org.borrowkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.borrowkit.engine.Cancellation;

/** One command, run in this process. */
record Call(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("borrowkit.root"));

  static Call of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Invocation invocation =
        new Invocation(
            new Console(new PrintWriter(out), new PrintWriter(err), false),
            List.of(),
            new Cancellation());
    int status =
        Commands.execute(
            invocation, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Call(status, out.toString(), err.toString());
  }

  Call succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }
}
