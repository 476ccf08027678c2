package org.borrowkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CeilingSummaryTest {
  @Test
  void theTerminalAndTheReportPutTheBoundInASentence(@TempDir Path out) throws IOException {
    Path study =
        Call.ROOT.resolve("engine/cli/src/test/resources/reference/optimal/ceiling-binomial");
    String printed = Call.of("run", study.resolve("study.yaml"), "--out", out).succeeded().out();

    // Robust's ceiling is 89.264%: rounded to the nearest, it would be no bound.
    String sentence =
        "Robust: no test with these risks has more than 89.27% average power; this method has"
            + " 88.73%.";
    assertThat(printed).contains(sentence);
    assertThat(Files.readString(out.resolve("report.html")))
        .contains(sentence, "figure-ceiling-0")
        .doesNotContain("89.26%");
  }
}
