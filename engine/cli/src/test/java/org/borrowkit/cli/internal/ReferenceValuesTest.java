package org.borrowkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The command's CSV files against an independent implementation. See the README beside the cases.
 */
class ReferenceValuesTest {
  static List<Path> cases() throws IOException {
    try (Stream<Path> files =
        Files.walk(Call.ROOT.resolve("engine/cli/src/test/resources/reference"))) {
      return files
          .filter(file -> file.endsWith("expected.csv"))
          .map(Path::getParent)
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyValueIsWithinItsTolerance(Path folder, @TempDir Path out) throws IOException {
    Call.of("run", folder.resolve("study.yaml"), "--out", out).succeeded();
    Map<String, Map<String, CSVRecord>> indexes = new HashMap<>();
    List<CSVRecord> expected = read(folder.resolve("expected.csv"));
    assertThat(expected).isNotEmpty();
    for (CSVRecord wanted : expected) {
      List<String> keys =
          Pattern.compile(";")
              .splitAsStream(wanted.get("row"))
              .map(part -> part.substring(0, part.indexOf('=')))
              .toList();
      CSVRecord row =
          indexes
              .computeIfAbsent(wanted.get("file"), file -> index(out.resolve(file), keys))
              .get(wanted.get("row"));
      assertThat(row).as("%s", wanted.toMap()).isNotNull();
      assertThat(Double.parseDouble(row.get(wanted.get("column"))))
          .as("%s", wanted.toMap())
          .isCloseTo(
              Double.parseDouble(wanted.get("value")),
              within(Double.parseDouble(wanted.get("tolerance"))));
    }
  }

  private static Map<String, CSVRecord> index(Path file, List<String> keys) {
    return read(file).stream()
        .collect(
            Collectors.toMap(
                row ->
                    keys.stream()
                        .map(key -> key + "=" + row.get(key))
                        .collect(Collectors.joining(";")),
                row -> row));
  }

  private static List<CSVRecord> read(Path file) {
    try (CSVParser parser =
        CSVParser.parse(Files.readString(file), CSVFormat.DEFAULT.builder().setHeader().get())) {
      return parser.getRecords();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
