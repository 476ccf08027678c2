package org.borrowkit.cli.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Pattern;
import org.borrowkit.engine.Borrowkit;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of the commands that compute. */
final class ComputeOptions {
  private static final Pattern DURATION = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?)(ms|s|m|h|)");
  private static final Map<String, Double> MILLIS =
      Map.of("ms", 1.0, "s", 1e3, "", 1e3, "m", 6e4, "h", 3.6e6);

  @Mixin PluginOptions plugins = new PluginOptions();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to compute on. Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "Fail a method that computes for longer; also 500ms, 5m or 2h. Default: no limit.")
  String timeout = "";

  @Option(
      names = {"-q", "--quiet"},
      description = "Print errors only.")
  boolean quiet;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command = CommandSpec.create();

  Borrowkit.Builder builder(Invocation invocation) throws IOException {
    Commands.require(threads >= 1, command, "--threads must be at least 1, not " + threads);
    Borrowkit.Builder builder = plugins.builder(invocation).threads(threads);
    if (!timeout.isEmpty()) {
      java.util.regex.Matcher parts = DURATION.matcher(timeout);
      long millis =
          parts.matches()
              ? (long)
                  Math.ceil(
                      Double.parseDouble(parts.group(1)) * MILLIS.getOrDefault(parts.group(2), 0.0))
              : 0;
      Commands.require(
          millis > 0,
          command,
          "--timeout must be a positive time, such as 30 or 5m, not '" + timeout + "'");
      builder.timeout(Duration.ofMillis(millis));
    }
    if (!quiet && invocation.console().isTerminal()) {
      builder.listener(new ProgressBar(invocation.console().err(), System::nanoTime));
    }
    return builder;
  }
}
