package org.borrowkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.borrowkit.api.numerics.Gaussian;
import org.borrowkit.engine.Results;
import org.borrowkit.formats.ResultFolder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a plugin of release 1.0. The README beside its sources says how that is kept true. */
class FirstReleaseJarTest {
  private static final Path SOURCES = SourceJar.RESOURCES.resolve("plugin-1.0");
  private static final Pattern MEMBER =
      Pattern.compile("= (\\w+ref) +\\S+ +// (org/borrowkit/\\S+)");

  @TempDir static Path scratch;
  private static Path jar;

  @BeforeAll
  static void build() throws IOException {
    String api = System.getProperty("borrowkit.firstApi", SourceJar.PRESENT_API);
    jar = SourceJar.build(SOURCES, api, scratch);
  }

  @Test
  void itsBytecodeAsksOfTheApiWhatItDidInTheFirstRelease() throws IOException {
    String listing =
        SourceJar.tool("javap", SourceJar.files(scratch.resolve("classes"), ".class"), "-v");
    List<String> members =
        MEMBER
            .matcher(listing)
            .results()
            .map(found -> found.group(2) + " " + found.group(1))
            .distinct()
            .toList();
    assertThat(members)
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(SOURCES.resolve("linkage.txt")));
  }

  @Test
  void itsFiveProvidersGiveTheClosedForm() throws IOException {
    Path out = scratch.resolve("out");
    Call.of("run", SOURCES.resolve("study.yaml"), "--plugins", jar, "--out", out).succeeded();
    Results results = ResultFolder.read(out);

    // Half of 40 external controls at 0 join 20 controls: reject if yT - yC / 2 passes the border.
    double border = 1.959963984540054 * Math.sqrt(1 / 20.0 + 1 / 40.0);
    double sd = Math.sqrt(1 / 20.0 + 0.25 / 20);
    assertThat(results.table("summary").rows().get(0).number("max_type1"))
        .isCloseTo(Gaussian.cdf((0.5 - 0.5 / 2 - border) / sd), within(1e-8));
    assertThat(results.table("looks").rows().get(0).number("old_error"))
        .isCloseTo(Gaussian.cdf(-border / sd), within(1e-8));
    assertThat(out.resolve("borrowing.csv")).hasContent("method,old_weight\nOld,0.5");
    assertThat(out.resolve("report.html")).content().contains("Old error", "Old weight");
    assertThat(System.clearProperty("old.listener")).isEqualTo("COMPLETED");
  }

  @Test
  void itsTablesKeepTheirFilesInASweep() throws IOException {
    String study =
        Files.readString(SOURCES.resolve("study.yaml")) + "sweep: {trial.control: [10, 20]}\n";
    Path file = Files.writeString(scratch.resolve("sweep.yaml"), study);
    Path out = scratch.resolve("sweep");
    Call.of("run", file, "--plugins", jar, "--out", out).succeeded();
    System.clearProperty("old.listener");
    assertThat(out.resolve("borrowing.csv"))
        .hasContent("trial.control,method,old_weight\n10,Old,0.5\n20,Old,0.5");
    assertThat(out.resolve("looks.csv")).content().startsWith("trial.control,method,old_error");
  }

  @Test
  void itsRuleIsSpentOverLooksAndItsTableKeepsItsName() throws IOException {
    String study =
        Files.readString(SOURCES.resolve("study.yaml"))
            .replace("treatment: 20}", "treatment: 20, looks: [0.5]}")
            .replace(
                "rule: optimal}",
                "rule: optimal, interim: {spending: pocock, futility: {predictive-below: 0.1}}}");
    Path file = Files.writeString(scratch.resolve("looks.yaml"), study);
    Path out = scratch.resolve("looked");
    Call.of("run", file, "--plugins", jar, "--out", out).succeeded();
    Call.of("verify", file, "--plugins", jar, "--draws", 1000).succeeded();
    System.clearProperty("old.listener");
    assertThat(
            ResultFolder.read(out)
                .table("look-levels")
                .where("setting", "level")
                .rows()
                .get(0)
                .number("value"))
        .isCloseTo(0.025 * Math.log1p((Math.E - 1) / 2), within(1e-11));
    assertThat(out.resolve("looks.csv")).content().startsWith("method,old_error");
    assertThat(out.resolve("borrowkit-looks.csv"))
        .content()
        .startsWith("method,control,effect,look,success,futility");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("Old error", "Where trials end at the effect 1");
  }

  @Test
  void itsPriorAndRuleWorkWithTimesToAnEvent() throws IOException {
    Path methods = Files.copy(jar, scratch.resolve("methods.jar"));
    try (FileSystem zip = FileSystems.newFileSystem(methods)) {
      Files.delete(zip.getPath("META-INF/services/org.borrowkit.api.OutcomeFactory"));
    }
    Path study =
        Files.writeString(
            scratch.resolve("times.yaml"),
            """
            outcome: {type: survival, accrual: 12, follow-up: 10, dropout: 0.01}
            trial: {control: 30, treatment: 60}
            external: [{events: 70, exposure: 1000}]
            methods: {Old: {prior: {type: old-prior, weight: 0.5}, rule: optimal}}
            evaluate: {control: 0.07, effects: [0.5]}
            """);
    Path out = scratch.resolve("times");
    Call.of("run", study, "--plugins", methods, "--out", out).succeeded();
    System.clearProperty("old.listener");
    // The power of the method Half in reference/survival/calendar.
    assertThat(ResultFolder.read(out).table("summary").rows().get(0).number("power_no_conflict"))
        .isCloseTo(0.86971, within(1e-4));
  }
}
