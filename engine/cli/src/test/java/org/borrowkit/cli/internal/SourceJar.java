package org.borrowkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds a plugin from a folder of sources with the JDK's tools, as the plugin guide does. */
final class SourceJar {
  static final Path RESOURCES = Call.ROOT.resolve("engine/cli/src/test/resources");
  static final String PRESENT_API = System.getProperty("java.class.path");

  private SourceJar() {}

  /** Returns the jar, and leaves its classes in the folder "classes" beside it. */
  static Path build(Path sources, String api, Path scratch) throws IOException {
    Path classes = scratch.resolve("classes");
    Path jar = scratch.resolve(sources.getFileName() + ".jar");
    tool(
        "javac", files(sources, ".java"), "-proc:none", "--release", 17, "-cp", api, "-d", classes);
    tool(
        "jar", List.of(), "--create", "--file", jar, "-C", classes, ".", "-C", sources, "META-INF");
    return jar;
  }

  static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  static String tool(String name, List<Path> files, Object... options) {
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed, true);
    String[] arguments =
        Stream.concat(Stream.of(options), files.stream())
            .map(Object::toString)
            .toArray(String[]::new);
    int status = ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments);
    assertThat(status).as("%s", printed).isZero();
    return printed.toString();
  }
}
