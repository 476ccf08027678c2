package org.borrowkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.borrowkit.formats.Cluster;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command on a cluster that is this thread. `.ci/spark-check` has a real one. */
class ClusterTest {
  private static final Path SOURCES = SourceJar.RESOURCES.resolve("troubled-plugin");
  private static final Path STUDY = SOURCES.resolve("study.yaml");
  private static Path jar;

  @TempDir Path folder;
  private final List<Integer> firstDesigns = new ArrayList<>();
  private final Cluster cluster =
      (job, first, results) -> {
        firstDesigns.add(first);
        IntStream.range(first, job.designs())
            .forEach(design -> results.accept(job.compute(design, scratch)));
      };

  @TempDir static Path scratch;

  @BeforeAll
  static void build() throws IOException {
    jar = SourceJar.build(SOURCES, SourceJar.PRESENT_API, scratch);
  }

  @Test
  void aDesignOutOfMemoryIsComputedAgainAndAllEndsAsALocalRunDoes() throws IOException {
    Path local = folder.resolve("local");
    Path remote = folder.resolve("remote");
    Call here = Call.of("run", STUDY, "--plugins", jar, "--out", local, "--quiet");
    assertThat(here.status()).isEqualTo(1);
    assertThat(here.err()).contains("cannot do 40");

    Path trouble = Files.createFile(folder.resolve("trouble"));
    System.setProperty("trouble.file", trouble.toString());
    Call lost = Call.on(cluster, STUDY, "--plugins", jar, "--out", remote, "--timeout", 0);
    System.clearProperty("trouble.file");
    assertThat(lost.status()).isEqualTo(2);
    assertThat(lost.err())
        .contains("1 of 4 designs", "--resume", "error: design 3 ran out of memory");
    assertThat(remote.resolve("summary.csv")).doesNotExist();

    assertThat(Call.on(cluster, STUDY, "--plugins", jar, "--out", remote, "--quiet", "--resume"))
        .isEqualTo(here);
    assertThat(firstDesigns).containsExactly(0, 2);
    for (Path table : SourceJar.files(local, ".csv")) {
      assertThat(remote.resolve(table.getFileName())).hasSameBinaryContentAs(table);
    }
  }

  @Test
  void aStudyWithoutASweepIsRefused() {
    Call refused = Call.on(cluster, Call.ROOT.resolve("examples/normal.yaml"), "--out", folder);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("sweep");
    assertThat(firstDesigns).isEmpty();
  }

  @Test
  void itHasItsOwnNameAndTheVersion() {
    assertThat(Call.on(cluster, "--help").succeeded().out()).contains("Usage: program", "--resume");
    assertThat(Call.on(cluster, "--version")).isEqualTo(Call.of("--version"));
  }
}
