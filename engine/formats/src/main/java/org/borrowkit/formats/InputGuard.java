package org.borrowkit.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.borrowkit.engine.InputFile;
import org.borrowkit.engine.Study;
import org.borrowkit.engine.internal.shared.StudyDocument;
import org.borrowkit.formats.internal.read.ByteSource;
import org.borrowkit.formats.internal.source.SourceFiles;
import org.borrowkit.formats.internal.write.StagedFolder;

/** Keeps a run from replacing an earlier result that it has just read, such as a mixture file. */
final class InputGuard {
  private InputGuard() {}

  /** Call it once the study has been validated, and so has read its files. */
  static void check(Study study, Path folder) throws IOException {
    if (!(StudyDocument.of(study).files() instanceof SourceFiles sources)) {
      return;
    }
    for (String name : StagedFolder.earlierFiles(folder)) {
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
