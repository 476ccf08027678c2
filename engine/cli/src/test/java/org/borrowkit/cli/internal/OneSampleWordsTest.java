package org.borrowkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A trial without a control arm is never described as if it had one. */
class OneSampleWordsTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "sweep: {trial.patients: [30, 40]}"})
  void neitherTheTerminalNorTheReportSpeaksOfControls(String more, @TempDir Path folder)
      throws IOException {
    Path study = folder.resolve("study.yaml");
    Files.writeString(
        study,
        Files.readString(Call.ROOT.resolve("examples/single-arm.yaml"))
                .replace("evaluate:", "evaluate:\n  estimation: true")
            + more);
    String terminal = Call.of("run", study, "--out", folder.resolve("out")).succeeded().out();
    String page = Files.readString(folder.resolve("out/report.html"));
    int data = page.indexOf("id=\"report-data\"");
    String text =
        page.substring(page.indexOf("<body"), page.indexOf("id=\"appendix\""))
            + page.substring(data, page.indexOf("</script>", data));
    for (String shown : List.of(terminal, text)) {
      assertThat(shown.toLowerCase(Locale.ROOT))
          .contains("type i")
          .doesNotContain("control", "worst", "no conflict");
    }
  }
}
