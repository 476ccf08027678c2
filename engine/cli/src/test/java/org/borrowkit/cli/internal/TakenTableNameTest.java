package org.borrowkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An old plugin's table has the name of one that the engine writes since after release 1.0. */
class TakenTableNameTest {
  private static final Path OLD = SourceJar.RESOURCES.resolve("plugin-1.0");
  private static Path jar;

  @BeforeAll
  static void build(@TempDir Path scratch) throws IOException {
    Path services = Files.createDirectories(scratch.resolve("plugin/META-INF/services"));
    Files.writeString(services.resolve("org.borrowkit.api.PriorFactory"), "OldPrior");
    String source = Files.readString(OLD.resolve("OldPrior.java"));
    Files.writeString(
        scratch.resolve("plugin/OldPrior.java"),
        source.replace("\"borrowing\"", "\"external-source\""));
    jar = SourceJar.build(scratch.resolve("plugin"), SourceJar.PRESENT_API, scratch);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "sweep: {methods.M.prior: [pooled, old-prior]}"})
  void bothAreWrittenAndNeitherIsTakenForTheOther(String sweep, @TempDir Path folder)
      throws IOException {
    String study =
        """
        outcome: {type: normal, sd: 1}
        trial: {control: 20, treatment: 20}
        external: [{n: 40, mean: 0}]
        methods: {M: {prior: old-prior}}
        evaluate: {control: [-0.5, 0.5], effects: [1]}
        """;
    Path file = Files.writeString(folder.resolve("study.yaml"), study + sweep);
    Path out = folder.resolve("out");
    assertThat(Call.of("run", file, "--plugins", jar, "--out", out).succeeded().err())
        .containsOnlyOnce("is in borrowkit-external-source.csv");
    assertThat(out.resolve("external-source.csv"))
        .content()
        .contains("old_weight", "M,0.5")
        .hasLineCount(2);
    assertThat(out.resolve("borrowkit-external-source.csv"))
        .content()
        .contains("patients")
        .doesNotContain("old_weight");
    assertThat(out.resolve("report.html")).content().contains("1 study, 40 patients");
  }
}
