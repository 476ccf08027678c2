package org.borrowkit.cli.internal;

import org.borrowkit.api.event.Event;
import org.borrowkit.api.event.Listener;

/** A line for each tenth of a sweep, for a cluster's log, in which a bar would be lost. */
final class ProgressLines implements Listener {
  private final Console console;
  private long tenthsShown = -1;

  ProgressLines(Console console) {
    this.console = console;
  }

  @Override
  public void onEvent(Event event) {
    if (event instanceof Event.Progress progress) {
      long tenths = (long) (10 * progress.done() / progress.total());
      if (tenths > tenthsShown) {
        tenthsShown = tenths;
        console.tell(
            "borrowkit: " + (long) progress.done() + " of " + progress.total() + " designs");
      }
    }
  }
}
