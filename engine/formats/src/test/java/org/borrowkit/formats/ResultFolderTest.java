package org.borrowkit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.borrowkit.formats.Studies.NORMAL;
import static org.borrowkit.formats.Studies.TABLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.borrowkit.api.Table;
import org.borrowkit.engine.Borrowkit;
import org.borrowkit.engine.Results;
import org.borrowkit.formats.internal.Sha256;
import org.borrowkit.formats.internal.write.CsvWriter;
import org.borrowkit.formats.internal.write.StagedFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
  private static final Results RESULTS =
      Studies.ENGINE.run(
          Studies.of(NORMAL.replace("Half", "-5% \"arm\""), TABLE.replace("B,", "Müller,")));

  @TempDir Path folder;

  @Test
  void numbersReadBackExactly() throws IOException {
    ResultFolder.write(folder, RESULTS, Map.of());
    List<String> lines = Files.readAllLines(folder.resolve("oc.csv"));
    List<Table.Row> rows = RESULTS.table("oc").rows();
    assertThat(lines).hasSize(rows.size() + 1);
    assertThat(lines.get(0)).startsWith("method,control,effect,reject");
    assertThat(lines.get(rows.size())).startsWith("\"'-5% \"\"arm\"\"\",0,-70,");
    for (int i = 0; i < rows.size(); i++) {
      assertThat(Double.parseDouble(lines.get(i + 1).split(",", -1)[3]))
          .isEqualTo(rows.get(i).number("reject"));
    }
  }

  @Test
  void namesAreNotFormulasButNumbersStayNumbers() {
    assertThat(CsvWriter.line(Arrays.asList("=1+1", "@a", "+b", "\t=c", "a;=b", -5.5, "-5", null)))
        .isEqualTo("'=1+1,'@a,'+b,\"'\t=c\",\"a;=b\",-5.5,-5,\n");
  }

  @Test
  void storedResultsOpenAndGiveTheSameFiles() throws IOException {
    ResultFolder.write(folder.resolve("a"), RESULTS, Map.of());
    Results stored = ResultFolder.read(folder.resolve("a"));
    ResultFolder.write(folder.resolve("b"), stored, Map.of());
    assertThat(stored.warnings()).isNotEmpty().isEqualTo(RESULTS.warnings());
    assertThat(stored.table("oc").rows())
        .map(Table.Row::cells)
        .isEqualTo(RESULTS.table("oc").rows().stream().map(Table.Row::cells).toList());
    assertThat(content(folder.resolve("b"))).isEqualTo(content(folder.resolve("a")));
  }

  @Test
  void newerOrDamagedResultsAreRefused() throws IOException {
    Files.writeString(folder.resolve("results.json"), "{\"format\": 2}");
    assertThatThrownBy(() -> ResultFolder.read(folder)).hasMessageContaining("has format 2");
    Files.writeString(folder.resolve("results.json"), "{\"format\": 1}");
    assertThatThrownBy(() -> ResultFolder.read(folder)).isInstanceOf(IOException.class);
  }

  @Test
  void bytesDependOnNeitherLocaleNorThreads() throws IOException {
    String study = NORMAL.replace("frequentist", "FREQUENTIST").replace("Half", "INFO");
    ResultFolder.write(folder.resolve("a"), Studies.ENGINE.run(Studies.of(study, TABLE)), Map.of());
    Locale usual = Locale.getDefault();
    for (String tag : List.of("tr-TR", "ar-EG")) {
      Locale.setDefault(Locale.forLanguageTag(tag));
      try (Borrowkit single = Borrowkit.builder().threads(1).build()) {
        ResultFolder.write(folder.resolve(tag), single.run(Studies.of(study, TABLE)), Map.of());
      } finally {
        Locale.setDefault(usual);
      }
      assertThat(content(folder.resolve(tag))).isEqualTo(content(folder.resolve("a")));
    }
  }

  @Test
  void aRerunRemovesItsStaleFilesAndNoOthers() throws IOException {
    ResultFolder.write(folder, RESULTS, Map.of("old.csv", "old"));
    Files.writeString(folder.resolve("average.csv"), "mine");
    ResultFolder.write(folder, RESULTS, Map.of());
    assertThat(content(folder)).doesNotContainKey("old.csv").containsEntry("average.csv", "mine");
  }

  @Test
  void foreignAndEditedFilesAreNeverOverwritten() throws IOException {
    Files.writeString(folder.resolve("summary.csv"), "mine");
    assertThatThrownBy(() -> ResultFolder.checkWritable(folder))
        .hasMessageContaining("summary.csv");
    assertThatThrownBy(() -> ResultFolder.write(folder, RESULTS, Map.of()))
        .isInstanceOf(IOException.class);
    assertThat(content(folder)).isEqualTo(Map.of("summary.csv", "mine"));
    assertThatThrownBy(() -> ResultFolder.checkWritable(folder.resolve("summary.csv/out")))
        .hasMessageContaining("is not a folder");

    Path out = folder.resolve("out");
    ResultFolder.write(out, RESULTS, Map.of());
    Files.writeString(out.resolve("oc.csv"), "edited");
    assertThatThrownBy(() -> ResultFolder.write(out, RESULTS, Map.of()))
        .hasMessageContaining("oc.csv");
    assertThat(out.resolve("oc.csv")).hasContent("edited");
  }

  @Test
  void aFailureWhileWritingLeavesTheEarlierResults() throws IOException {
    ResultFolder.write(folder, RESULTS, Map.of("report.html", "earlier"));
    Map<String, String> earlier = content(folder);
    assertThatThrownBy(() -> ResultFolder.write(folder, RESULTS, Map.of("../escape", "")))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(content(folder)).isEqualTo(earlier);
  }

  @Test
  void aKillAmongTheRenamesIsUndone() throws IOException {
    ResultFolder.write(folder, RESULTS, Map.of());
    Map<String, String> earlier = content(folder);
    Path aside = Files.createDirectories(folder.resolve(".borrowkit-work/earlier"));
    Path fresh = Files.createDirectories(folder.resolve(".borrowkit-work/new"));
    Files.move(folder.resolve("oc.csv"), aside.resolve("oc.csv"));
    Path moved = Files.writeString(folder.resolve("oc.csv"), "newer");
    Files.writeString(fresh.resolve(".borrowkit-files"), Sha256.of(moved) + "  oc.csv\n");

    StagedFolder.open(folder).close();
    assertThat(content(folder)).isEqualTo(earlier);
  }

  @Test
  void twoRunsDoNotShareAFolder() throws IOException {
    try (StagedFolder first = StagedFolder.open(folder)) {
      first.write("a.csv", "first");
      assertThatThrownBy(() -> ResultFolder.write(folder, RESULTS, Map.of()))
          .hasMessageContaining("another run");
      first.commit();
    }
    assertThat(content(folder)).containsOnlyKeys("a.csv", ".borrowkit-files");
  }

  private static Map<String, String> content(Path folder) throws IOException {
    Map<String, String> content = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        content.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return content;
  }
}
