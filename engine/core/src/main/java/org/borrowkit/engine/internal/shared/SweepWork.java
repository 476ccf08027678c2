package org.borrowkit.engine.internal.shared;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.borrowkit.api.Column;
import org.borrowkit.api.event.Event;
import org.borrowkit.engine.Cancellation;
import org.borrowkit.engine.PluginInfo;
import org.borrowkit.engine.Study;
import org.borrowkit.engine.Sweep;
import org.jspecify.annotations.Nullable;

/** A sweep as those see it who store its designs, or have other machines compute them. */
public interface SweepWork extends Sweep {
  /** A study that another process has validated, so that {@link Sweep#of} need not do so again. */
  record Validated(StudyDocument document) implements Study {
    @Override
    public Map<String, Object> toMap() {
      return document.toMap();
    }
  }

  /** The warnings and failures of many designs, with those that differ only in numbers as one. */
  interface Notes {
    void add(int design, List<Event.Warning> warnings, List<Event.MethodFailed> failures);

    List<Event.Warning> warnings();

    List<Event.MethodFailed> failures();
  }

  StudyDocument document();

  String title();

  List<PluginInfo> plugins();

  /** Returns the first design with its defaults filled in, and the sweep. */
  Map<String, Object> resolvedStudy();

  /** Returns the sentences that say what the designs borrow: the first few that differ. */
  List<String> borrowed();

  /** Returns a column for each swept path. */
  List<Column> columns();

  /** Returns one design's values, by path. */
  Map<String, Object> values(int design);

  /** Returns the jars of each plugin that was found on the engine's paths. */
  List<List<Path>> pluginJars();

  /** Returns every jar that a provider or one of its libraries comes from. */
  List<Path> allJars();

  /** Returns how long one method may compute, or null for no limit. */
  @Nullable Duration timeout();

  /** Returns notes without any design's, but with the warnings about the sweep as a whole. */
  Notes newNotes();

  /** Works through the designs from one on, with no more at a time than the heap can hold. */
  <T> void inOrder(
      int first, IntFunction<T> work, Consumer<? super T> consumer, Cancellation cancellation);

  /**
   * Computes one design, from any thread. Whatever goes wrong but cancellation is in the result.
   */
  SweepPoint compute(int design, Cancellation cancellation);

  /**
   * Surrounds the sweep's work with its events.
   *
   * @param notes which the work fills
   * @param work takes where to report the number of designs done
   */
  void publish(Notes notes, Consumer<DoubleConsumer> work);
}
