import org.borrowkit.api.event.*;

/** Leaves word of how the run ended. */
public final class OldListener implements Listener {
  public void onEvent(Event event) {
    if (event instanceof Event.RunFinished finished) {
      System.setProperty("old.listener", finished.status().name());
    }
  }
}
