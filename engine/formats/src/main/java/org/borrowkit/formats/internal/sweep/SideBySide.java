package org.borrowkit.formats.internal.sweep;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Writes two things at once. */
final class SideBySide {
  @FunctionalInterface
  interface Writing {
    void run() throws IOException;
  }

  private SideBySide() {}

  /** Returns, or throws what either threw, only once both have ended. */
  static void write(Writing here, Writing onAnotherThread) throws IOException {
    FutureTask<Boolean> other =
        new FutureTask<>(
            () -> {
              onAnotherThread.run();
              return true;
            });
    Thread writer = new Thread(other, "borrowkit-writer");
    writer.start();
    try {
      here.run();
    } finally {
      Uninterruptibles.joinUninterruptibly(writer);
    }
    try {
      Futures.getDone(other);
    } catch (ExecutionException failure) {
      Throwable cause = Objects.requireNonNull(failure.getCause());
      Throwables.throwIfInstanceOf(cause, IOException.class);
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(failure);
    }
  }
}
