package org.borrowkit.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.borrowkit.engine.InvalidStudyException;
import org.borrowkit.engine.Study;
import org.borrowkit.formats.internal.read.ByteSource;
import org.borrowkit.formats.internal.source.SourceFiles;

/** Reads study files, which are YAML 1.2 or JSON. */
public final class StudyFile {
  private StudyFile() {}

  /**
   * Reads a study. Its keys are validated, and the files that it names are read, when it is first
   * checked or run. The study keeps what it read then, whatever happens to the files later.
   *
   * @throws InvalidStudyException if the file cannot be read, or is not a YAML map
   */
  public static Study read(Path file) {
    return SourceFiles.study(file.toString(), ByteSource.beside(file));
  }

  /**
   * Reads a study from text, with the caller in charge of the files that it may name.
   *
   * @param name what messages and results call the study file
   * @throws InvalidStudyException if the text is not a YAML map
   * @since 1.1
   */
  public static Study read(String name, String text, Folder folder) {
    return SourceFiles.study(
        name,
        (file, limit) -> {
          try (InputStream in =
              file.equals(ByteSource.STUDY)
                  ? new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))
                  : folder.open(file)) {
            return in.readNBytes(limit);
          }
        });
  }

  /**
   * Supplies the files that a study names.
   *
   * @since 1.1
   */
  @FunctionalInterface
  public interface Folder {
    /**
     * Opens a file, named as the study writes it.
     *
     * @throws IOException to refuse it; the message becomes a problem of the study
     */
    InputStream open(String name) throws IOException;
  }
}
