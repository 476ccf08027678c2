package org.borrowkit.engine;

import java.util.concurrent.CancellationException;

/** Stops a run, from any thread. Once cancelled it stays so. */
public final class Cancellation {
  private volatile boolean cancelled;

  /** Creates a cancellation that has not happened yet. */
  public Cancellation() {}

  /** Asks the run to stop. It ends its events and throws a {@link CancellationException}. */
  public void cancel() {
    cancelled = true;
  }

  /** Tells whether {@link #cancel()} was called. */
  public boolean isCancelled() {
    return cancelled;
  }
}
