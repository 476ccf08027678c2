package org.borrowkit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.borrowkit.api.event.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventLogTest {
  @TempDir Path folder;

  @Test
  void writesEachEventAtOnceOnOneLine() throws IOException {
    Path file = folder.resolve("logs/events.jsonl");
    for (int run = 0; run < 2; run++) {
      try (EventLog log = new EventLog(file)) {
        log.onEvent(new Event.RunStarted("a\n\"b\"", List.of("FD", "BD")));
        log.onEvent(new Event.Progress("oc", 0.5, 2));
        log.onEvent(new Event.RunFinished(Event.Status.CANCELLED));
        assertThat(file)
            .hasContent(
                """
                {"event":"run-started","title":"a\\n\\"b\\"","methods":["FD","BD"]}
                {"event":"progress","stage":"oc","done":0.5,"total":2}
                {"event":"run-finished","status":"cancelled"}
                """);
      }
    }
  }

  @Test
  void doesNotOverwriteAnotherKindOfFile() throws IOException {
    Path study = Files.writeString(folder.resolve("study.yaml"), Studies.NORMAL);
    assertThatThrownBy(() -> new EventLog(study).close()).hasMessageContaining("not an event log");
    assertThat(study).hasContent(Studies.NORMAL);
  }
}
