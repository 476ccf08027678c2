package org.borrowkit.formats.internal.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.borrowkit.engine.InputFile;
import org.borrowkit.engine.Study;
import org.borrowkit.engine.internal.shared.StudyDocument;
import org.borrowkit.formats.internal.read.ByteSource;
import org.borrowkit.formats.internal.read.SourceFiles;

/** Keeps a run from replacing an earlier result that it has just read, such as a mixture file. */
public final class InputGuard {
  private InputGuard() {}

  /** Call it once the study has been validated, and so has read its files. */
  public static void check(Study study, Path folder) throws IOException {
    if (!(StudyDocument.of(study).files() instanceof SourceFiles sources)) {
      return;
    }
    for (String name : Manifest.read(folder).hashes().keySet()) {
      Path result = folder.resolve(name);
      for (InputFile input : sources.inputs()) {
        Path read = ByteSource.resolve(Path.of(sources.studyName()), input.name());
        if (Files.exists(result) && Files.exists(read) && Files.isSameFile(result, read)) {
          throw new IOException(
              "the study reads "
                  + result
                  + ", which this run would replace or delete as an earlier result; copy it out of that folder, or choose another");
        }
      }
    }
  }
}
