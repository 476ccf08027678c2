package org.borrowkit.cli.internal;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.borrowkit.api.event.Event;
import org.borrowkit.api.event.Listener;

/** One line that shows the current stage, once a run has lasted long enough to wonder. */
final class ProgressBar implements Listener {
  private static final long QUIET_NANOS = 700_000_000;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final int WIDTH = 24;

  private final PrintWriter terminal;
  private final LongSupplier clock;
  private long nextDraw;
  private long firstSeen;
  private double firstDone = Double.NaN;
  private int shown;

  ProgressBar(PrintWriter terminal, LongSupplier clock) {
    this.terminal = terminal;
    this.clock = clock;
  }

  @Override
  public void onEvent(Event event) {
    long now = clock.getAsLong();
    if (event instanceof Event.RunStarted) {
      nextDraw = now + QUIET_NANOS;
    } else if (event instanceof Event.StageStarted) {
      firstDone = Double.NaN;
    } else if (event instanceof Event.RunFinished && shown > 0) {
      draw("");
    } else if (event instanceof Event.Progress progress) {
      if (Double.isNaN(firstDone)) {
        // A resumed sweep does not start at 0, so the pace counts from here.
        firstDone = progress.done();
        firstSeen = now;
      }
      if (now - nextDraw >= 0) {
        nextDraw = now + REDRAW_NANOS;
        draw(line(progress, (now - firstSeen) / 1e9));
      }
    }
  }

  private String line(Event.Progress progress, double seconds) {
    double fraction = Math.min(1, progress.done() / progress.total());
    int filled = (int) (WIDTH * fraction);
    String line =
        "["
            + "#".repeat(filled)
            + "-".repeat(WIDTH - filled)
            + "] "
            + (int) (100 * fraction)
            + "% "
            + progress.stage();
    if (seconds < 1 || progress.done() <= firstDone) {
      return line;
    }
    long left =
        Math.round(seconds * (progress.total() - progress.done()) / (progress.done() - firstDone));
    return line + ", about " + (left < 120 ? left + " s" : left / 60 + " min") + " left";
  }

  private void draw(String line) {
    terminal.print(
        "\r"
            + line
            + " ".repeat(Math.max(0, shown - line.length()))
            + (line.isEmpty() ? "\r" : ""));
    terminal.flush();
    shown = line.length();
  }
}
