package org.borrowkit.live.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.borrowkit.engine.Results;
import org.borrowkit.formats.ResultFolder;
import org.borrowkit.report.HtmlReport;

/** The folder that {@code run} writes, as a zip file. */
final class ResultArchive {
  private ResultArchive() {}

  static byte[] of(Results results) throws IOException {
    Path folder = Files.createTempDirectory("borrowkit-results-");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      ResultFolder.write(folder, results, Map.of("report.html", HtmlReport.render(results)));
      for (Path file : within(folder)) {
        if (Files.isRegularFile(file)) {
          zip.putNextEntry(new ZipEntry(folder.relativize(file).toString().replace('\\', '/')));
          Files.copy(file, zip);
        }
      }
    } finally {
      for (Path file : within(folder)) {
        Files.delete(file);
      }
    }
    return bytes.toByteArray();
  }

  /** Returns a folder's content, and then the folder. */
  private static List<Path> within(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted(Comparator.reverseOrder()).toList();
    }
  }
}
