package org.borrowkit.examples.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompareTest {
  /** The exact values of Table 1 in Calderazzo et al. */
  @Test
  void printsTheStagesAndThenThePowers() {
    List<String> lines = new ArrayList<>();
    Compare.compare(lines::add);
    assertThat(lines)
        .contains("stage: summary")
        .endsWith("No borrowing: power 0.8000", "Full borrowing: power 0.8832");
  }
}
