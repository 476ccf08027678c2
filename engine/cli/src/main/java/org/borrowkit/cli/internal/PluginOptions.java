package org.borrowkit.cli.internal;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.borrowkit.engine.Borrowkit;
import picocli.CommandLine.Option;

/** Where plugins come from. */
final class PluginOptions {
  @Option(
      names = "--plugins",
      paramLabel = "PATH",
      description =
          "A plugin jar, or a folder of plugins; may be repeated. Plugins are trusted code.")
  List<Path> paths = new ArrayList<>();

  List<Path> all(Invocation invocation) throws NoSuchFileException {
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new NoSuchFileException("--plugins " + path);
      }
    }
    return Stream.concat(invocation.installedPlugins().stream(), paths.stream()).toList();
  }

  Borrowkit.Builder builder(Invocation invocation) throws NoSuchFileException {
    Borrowkit.Builder builder = Borrowkit.builder();
    all(invocation).forEach(builder::plugins);
    return builder;
  }

  /** Builds the engine, and tells which plugins could not be loaded. */
  static Borrowkit start(Borrowkit.Builder builder, Invocation invocation) {
    Borrowkit engine = builder.build();
    engine.pluginFaults().forEach(fault -> invocation.console().tell("warning: plugin " + fault));
    return engine;
  }
}
