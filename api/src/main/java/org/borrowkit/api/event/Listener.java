package org.borrowkit.api.event;

/**
 * Observes runs. Register one with the engine, or as a service in a plugin jar.
 *
 * <p>A listener gets one event at a time, in the order that {@link Event} describes. The run waits
 * for it, so be brief. Whatever it throws is contained, and changes no result.
 */
@FunctionalInterface
public interface Listener {
  /** Receives the next event. Ignore types that you do not know: more may be added. */
  void onEvent(Event event);
}
