package org.borrowkit.formats.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** Where the bytes of a study file and its data files come from. */
@FunctionalInterface
public interface ByteSource {
  /** The name under which the study file itself is read. No data file can have it. */
  String STUDY = "";

  /** Returns at most {@code limit} bytes of a file, named as the study writes it. */
  byte[] read(String name, int limit) throws IOException;

  /** Reads a study file, and other files relative to its folder. */
  static ByteSource beside(Path studyFile) {
    Path study = studyFile.toAbsolutePath();
    return (name, limit) -> {
      Path file = name.equals(STUDY) ? study : resolve(study, name);
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      if (!name.equals(STUDY) && Files.exists(file) && !Files.isRegularFile(file)) {
        throw new IOException("it is not an ordinary file");
      }
      try (InputStream in = Files.newInputStream(file)) {
        return in.readNBytes(limit);
      }
    };
  }

  /** Reads what {@code SourceFiles.bytes()} returned, on any machine. */
  static ByteSource of(Map<String, byte[]> files) {
    return (name, limit) -> {
      byte[] bytes = files.get(name);
      if (bytes == null) {
        throw new NoSuchFileException(name);
      }
      return Arrays.copyOf(bytes, Math.min(limit, bytes.length));
    };
  }

  /** Returns the file that a study means by a name. */
  static Path resolve(Path study, String name) throws IOException {
    try {
      Path file = study.resolveSibling(name);
      // A study typed on Windows should run anywhere.
      return Files.exists(file) ? file : study.resolveSibling(name.replace('\\', '/'));
    } catch (InvalidPathException invalid) {
      throw new IOException("this system or locale does not allow that file name", invalid);
    }
  }
}
