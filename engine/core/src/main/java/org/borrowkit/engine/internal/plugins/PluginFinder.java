package org.borrowkit.engine.internal.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.borrowkit.engine.PluginFault;

/**
 * Sorts the jars on the plugin path into plugins, each with the jars that its class loader gets.
 */
final class PluginFinder {
  static final String NO_PROVIDER = "declares no provider in META-INF/services";

  /** What Maven leaves beside a plugin's jar. */
  private static final Pattern BY_PRODUCT =
      Pattern.compile("(\\.|original-).*|.*-(sources|javadoc|tests)\\.jar");

  private static final Set<String> LIBRARY_FOLDERS = Set.of("lib", "libs", "dependency");

  /** A plugin: its jars, the one that names it first. */
  record Found(String name, List<Path> jars) {}

  private final List<PluginFault> faults;
  private final Set<Path> seen = new HashSet<>();
  private final List<Found> found = new ArrayList<>();
  private int jarsMet;

  private PluginFinder(List<PluginFault> faults) {
    this.faults = faults;
  }

  static List<Found> find(List<Path> paths, List<PluginFault> faults) {
    PluginFinder finder = new PluginFinder(faults);
    for (Path path : paths) {
      try {
        int before = finder.jarsMet;
        finder.search(path.toRealPath());
        if (finder.jarsMet == before) {
          faults.add(
              new PluginFault(path.toString(), "holds no jar; a plugin must be packaged as one"));
        }
      } catch (IOException unreadable) {
        faults.add(
            new PluginFault(
                path.toString(),
                Files.exists(path) ? "cannot be read: " + unreadable : "does not exist"));
      }
    }
    return finder.found;
  }

  private void search(Path path) throws IOException {
    List<PluginJar> loose = open(Files.isDirectory(path) ? jarsIn(path) : List.of(path));
    boolean hasPlugin = loose.stream().anyMatch(PluginJar::declaresProviders);
    List<PluginJar> libraries = new ArrayList<>();
    for (PluginJar jar : loose) {
      if (!jar.declaresProviders()) {
        libraries.add(jar);
        faults.add(
            new PluginFault(
                jar.name(),
                NO_PROVIDER + "; if it is a plugin's library, put it in a folder named lib"));
      }
    }
    for (Path folder : entries(path).stream().filter(Files::isDirectory).toList()) {
      if (hasPlugin && LIBRARY_FOLDERS.contains(String.valueOf(folder.getFileName()))) {
        libraries.addAll(open(jarsIn(folder)));
      } else {
        addFolder(folder);
      }
    }
    for (PluginJar jar : loose) {
      if (jar.declaresProviders()) {
        found.add(
            new Found(
                jar.name(),
                Stream.concat(Stream.of(jar), libraries.stream()).map(PluginJar::file).toList()));
      }
    }
  }

  private void addFolder(Path folder) throws IOException {
    List<Path> files = new ArrayList<>(jarsIn(folder));
    for (String libraries : new TreeSet<>(LIBRARY_FOLDERS)) {
      files.addAll(jarsIn(folder.resolve(libraries)));
    }
    int faultsBefore = faults.size();
    List<PluginJar> jars = new ArrayList<>(open(files));
    jars.sort(Comparator.comparing(jar -> !jar.declaresProviders()));
    if (jars.isEmpty() || faults.size() > faultsBefore) {
      return;
    }
    if (jars.get(0).declaresProviders()) {
      found.add(new Found(jars.get(0).name(), jars.stream().map(PluginJar::file).toList()));
    } else {
      faults.add(new PluginFault(folder.getFileName() + "/" + jars.get(0).name(), NO_PROVIDER));
    }
  }

  /** A jar that is reached twice, by any path, counts once. */
  private List<PluginJar> open(List<Path> files) throws IOException {
    jarsMet += files.size();
    List<PluginJar> jars = new ArrayList<>();
    for (Path file : files) {
      if (seen.add(Files.exists(file) ? file.toRealPath() : file)) {
        PluginJar.open(file, faults).ifPresent(jars::add);
      }
    }
    return jars;
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    return entries(folder).stream()
        .filter(
            file ->
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".jar")
                    && !Files.isDirectory(file))
        .toList();
  }

  private static List<Path> entries(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !BY_PRODUCT.matcher(String.valueOf(entry.getFileName())).matches())
          .sorted()
          .toList();
    }
  }
}
