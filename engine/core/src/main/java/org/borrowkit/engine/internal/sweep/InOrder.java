package org.borrowkit.engine.internal.sweep;

import com.google.common.base.Throwables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.borrowkit.engine.Cancellation;
import org.borrowkit.engine.internal.scheduling.Scheduler;

/**
 * Computes numbered items on several threads, and consumes them in order, with few held at a time.
 */
record InOrder(int threads, int mostHeld) {
  private static final long POLL_MILLIS = 50;

  <T> void run(
      int from,
      int to,
      IntFunction<T> compute,
      Consumer<? super T> consumer,
      Cancellation cancellation) {
    ExecutorService pool = Executors.newFixedThreadPool(threads, Scheduler::daemon);
    Deque<Future<T>> window = new ArrayDeque<>();
    try {
      for (int next = from; next < to || !window.isEmpty(); ) {
        for (; next < to && window.size() < mostHeld; next++) {
          int item = next;
          window.add(pool.submit(() -> compute.apply(item)));
        }
        consumer.accept(await(window.remove(), cancellation));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static <T> T await(Future<T> future, Cancellation cancellation) {
    while (!cancellation.isCancelled()) {
      try {
        return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        // Only a chance to look at the cancellation.
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException failure) {
        Throwables.throwIfUnchecked(Objects.requireNonNull(failure.getCause()));
        throw new IllegalStateException(failure.getCause());
      }
    }
    throw new CancellationException("the sweep was stopped");
  }
}
