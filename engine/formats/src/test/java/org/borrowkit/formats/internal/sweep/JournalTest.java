package org.borrowkit.formats.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  @Test
  void laterRecordsStayUntilAnEarlierOneComesOutOtherwise(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("journal");
    try (Journal journal = new Journal(file)) {
      for (byte i = 0; i < 4; i++) {
        journal.put(i, new byte[] {i});
      }
      journal.put(0, new byte[] {0});
    }
    try (Journal journal = new Journal(file)) {
      assertThat(journal.size()).isEqualTo(4);
      journal.put(1, new byte[] {9});
    }
    try (Journal journal = new Journal(file)) {
      assertThat(journal.size()).isEqualTo(2);
      assertThat(journal.read(1)).containsExactly(9);
    }
  }
}
