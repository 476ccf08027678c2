package org.borrowkit.cli.internal;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.borrowkit.live.LivePage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Design a study in the browser, with sliders and live results.")
final class ServeCommand implements Callable<Integer> {
  private static final int LAST_PORT = 65_535;
  private static final long POLL_MILLIS = 100;

  @Parameters(
      paramLabel = "STUDY",
      arity = "0..1",
      description = "The study file. Without one, the page offers the templates.")
  @Nullable Path file;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on 127.0.0.1. Default: 0, which picks a free one.")
  int port;

  @Option(names = "--no-open", description = "Print the address without opening a browser.")
  boolean noOpen;

  @Mixin PluginOptions plugins = new PluginOptions();
  @Spec CommandSpec command = CommandSpec.create();

  private final Invocation invocation;

  ServeCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Commands.require(
        port >= 0 && port <= LAST_PORT,
        command,
        "--port must be from 0 to " + LAST_PORT + ", not " + port);
    Map<String, String> templates = new LinkedHashMap<>();
    for (String name : InitCommand.TEMPLATES) {
      templates.put(name, InitCommand.template(name));
    }
    Console console = invocation.console();
    try (LivePage page =
        LivePage.start(plugins.builder(invocation), Optional.ofNullable(file), templates, port)) {
      console.print(page.address().toString());
      console.tell("Borrowkit is at the address above, for this machine only. Ctrl-C stops it.");
      if (!noOpen) {
        open(page.address());
      }
      while (!invocation.cancellation().isCancelled()) {
        Thread.sleep(POLL_MILLIS);
      }
    }
    return Commands.DONE;
  }

  /** The system's own opener spares loading AWT, which a slim Java runtime lacks. */
  private void open(URI address) {
    String system = System.getProperty("os.name", "");
    List<String> opener =
        new ArrayList<>(
            system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler")
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open"));
    opener.add(address.toString());
    try {
      new ProcessBuilder(opener)
          .redirectOutput(Redirect.DISCARD)
          .redirectError(Redirect.DISCARD)
          .start();
    } catch (IOException missing) {
      invocation.console().tell("No browser could be started; open the address yourself.");
    }
  }
}
