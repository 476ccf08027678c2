package org.borrowkit.formats;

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
}
