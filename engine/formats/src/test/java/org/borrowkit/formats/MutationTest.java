package org.borrowkit.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.borrowkit.engine.InvalidStudyException;
import org.borrowkit.engine.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Whatever is done to a study or a table, it ends in results or in a refusal that names a file. */
@Tag("slow")
class MutationTest {
  private static final List<String> PIECES =
      List.of(
          "", "", "\n", "\t", " ", ",", ";", ":", "\"", "'", "-", ".", "0", "1", "9", "e9", "e-9",
          "[", "]", "{", "}", "&a ", "*a", "!", "#", "%", "|", ">", "? ", "\\", "<<: ", "~", "NA",
          "\0", "\u0085", "é", "😀", "---\n");

  @Test
  void mutatedStudiesEndInAResultOrARefusal() {
    Random random = new Random(7);
    int accepted = 0;
    for (int i = 0; i < 600; i++) {
      accepted += attempt(mutate(Studies.NORMAL, random), Studies.TABLE).isPresent() ? 1 : 0;
    }
    assertThat(accepted).isBetween(10, 300);
  }

  @Test
  void mutatedTablesLoseNoRowSilently() {
    Random random = new Random(8);
    int accepted = 0;
    for (int i = 0; i < 600; i++) {
      String table = mutate("study,n,events\nA,20,5\nB,300,61\nC,44,0\n", random);
      Optional<Results> results = attempt(Studies.BINOMIAL, table);
      if (results.isPresent()) {
        accepted++;
        long rows = table.lines().filter(line -> line.matches("(?s).*\\d.*,.*\\d.*")).count();
        if (Studies.warnings(results.get()).toString().contains("no row has run into it")) {
          rows--;
        }
        assertThat((List<?>) results.get().resolvedStudy().get("external"))
            .as(table)
            .hasSizeGreaterThanOrEqualTo((int) rows);
      }
    }
    assertThat(accepted).isBetween(10, 300);
  }

  private static Optional<Results> attempt(String study, String table) {
    try {
      Results results =
          Studies.ENGINE.run(Studies.of(study.getBytes(UTF_8), table.getBytes(UTF_8)));
      assertThat(results.failures()).as(study + table).isEmpty();
      return Optional.of(results);
    } catch (InvalidStudyException refusal) {
      assertThat(refusal.problems())
          .as(study + table)
          .isNotEmpty()
          .allSatisfy(
              problem -> {
                assertThat(problem.file()).isIn("study.yaml", "data.csv");
                assertThat(problem.line()).isPositive();
                assertThat(problem.toString()).doesNotContain("Exception", "\n");
              });
      return Optional.empty();
    }
  }

  private static String mutate(String text, Random random) {
    StringBuilder mutated = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(mutated.length());
      mutated.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
    }
    return mutated.toString();
  }
}
