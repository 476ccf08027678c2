package org.borrowkit.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypingSlipsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      data.csv | "C:\\Users\\me\\data.csv" | single quotes, 'C:\\Users\\me\\data.csv'
      data.csv | "old\\trials.csv" | single quotes
      data.csv | {file: "old\\new.csv"} | single quotes
      sd: 88 | sd:88 | write 'sd: 88'
      external: data | external:data | write 'external: data.csv'
      sd: 88 | sd: 88,5 | write 88.5
      zeta: 0.5 | zeta: 0,5 | write 0.5
      [-70] | [-70,5, -60,5] | write -70.5
      [-70] | [0,05] | write 0.05
      [-70] | -70,5 | with a point
      """)
  void namesTheSlipAndWhatToWrite(String right, String wrong, String message) {
    assertThat(Studies.problems(Studies.NORMAL.replace(right, wrong), Studies.TABLE))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void aListWithoutSpacesStillReads() {
    assertThat(
            Studies.check(Studies.NORMAL.replace("[-70]", "[-70,-60,10,20,30]"), Studies.TABLE)
                .warnings())
        .isEmpty();
    assertThat(
            Studies.warnings(
                Studies.check(Studies.NORMAL.replace("[-70]", "[-70,5]"), Studies.TABLE)))
        .anyMatch(warning -> warning.contains("decimal comma"));
  }
}
