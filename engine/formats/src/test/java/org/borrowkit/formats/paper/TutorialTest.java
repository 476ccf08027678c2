package org.borrowkit.formats.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.borrowkit.api.Table;
import org.borrowkit.engine.Borrowkit;
import org.borrowkit.engine.Results;
import org.borrowkit.formats.StudyFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds the tutorial's files to the story that docs/tutorial.md tells with them. */
@Tag("slow")
class TutorialTest {
  private static Results run(Borrowkit engine, String name) {
    Results results =
        engine.run(
            StudyFile.read(
                Path.of(System.getProperty("borrowkit.root"), "examples", "tutorial", name)));
    assertThat(results.failures()).isEmpty();
    assertThat(results.warnings()).isEmpty();
    return results;
  }

  @Test
  void theChosenDesignIsTheOneThatIsAnalysed() {
    try (Borrowkit engine = Borrowkit.builder().build()) {
      Table candidates = run(engine, "1-compare.yaml").table("summary");
      assertThat(candidates.where("method", "Robust MAP").rows().get(0).number("max_type1"))
          .isGreaterThan(0.07);
      Table.Row chosen =
          run(engine, "2-choose.yaml")
              .table("sample-size")
              .where("method", "Capped MAP")
              .rows()
              .get(0);
      Results finished = run(engine, "3-analyse.yaml");
      for (String arm : List.of("n_control", "n_treatment")) {
        assertThat(finished.table("design").rows().get(0).number(arm))
            .isEqualTo(chosen.number(arm));
      }
      assertThat(finished.table("analysis").rows())
          .extracting(row -> row.number("reject"))
          .containsExactly(1.0, 0.0);
    }
  }
}
