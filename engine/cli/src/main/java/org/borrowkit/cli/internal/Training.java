package org.borrowkit.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.borrowkit.engine.Cancellation;

/**
 * Runs the templates in a scratch folder, so that the launcher can archive the classes they load.
 */
public final class Training {
  private Training() {}

  public static void main(String[] arguments) throws IOException {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Invocation invocation =
        new Invocation(
            new Console(nowhere, nowhere, false), Main.installedPlugins(null), new Cancellation());
    for (String template : List.of("normal", "binomial")) {
      Path study = Path.of(arguments[0], template + ".yaml");
      Files.writeString(study, InitCommand.template(template));
      Commands.execute(
          invocation, "run", study.toString(), "--out", Path.of(arguments[0], template).toString());
    }
  }
}
