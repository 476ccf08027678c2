package org.borrowkit.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * Which study file a result folder was last written for. The results themselves hold no paths, and
 * only its path tells another study from an edited one. The path is kept relative to the folder, so
 * that a project can be moved. It serves only a warning, so trouble with it never stops a run.
 */
final class LastStudy {
  private static final String FILE = ".borrowkit-study";

  private LastStudy() {}

  /**
   * Returns the study whose results the folder holds, as a user would type it, if it is another.
   */
  static Optional<Path> otherThan(Path study, Path folder) {
    try {
      if (!Files.exists(folder.resolve("results.json"))
          || !Files.isRegularFile(folder.resolve(FILE))) {
        return Optional.empty();
      }
      Path last = folder.toRealPath().resolve(Files.readString(folder.resolve(FILE))).normalize();
      Path here = Path.of("").toRealPath();
      return last.equals(study.toRealPath())
          ? Optional.empty()
          : Optional.of(last.startsWith(here) ? here.relativize(last) : last);
    } catch (IOException | InvalidPathException unknown) {
      return Optional.empty();
    }
  }

  static void remember(Path folder, Path study) {
    try {
      Files.deleteIfExists(folder.resolve(FILE));
      Path from = folder.toRealPath();
      Path to = study.toRealPath();
      Path way = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
      Files.writeString(folder.resolve(FILE), way.toString().replace(File.separatorChar, '/'));
    } catch (IOException unknown) {
      // A study that came through a pipe has no path.
    }
  }
}
