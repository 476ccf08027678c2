package org.borrowkit.engine;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.borrowkit.api.Table;
import org.borrowkit.api.event.Event;
import org.borrowkit.engine.internal.shared.StudyDocument;
import org.borrowkit.engine.internal.study.StudyLayout;
import org.borrowkit.engine.internal.sweep.SweepPlan;

/**
 * Every combination of the values under a study's {@code sweep}. The last path changes fastest.
 * Work that a swept value does not affect, such as fitting a prior, is done once.
 */
public interface Sweep {
  /** One combination, with the tables of a single run but those that only serve its report. */
  interface Point {
    /** Returns the swept values by path: doubles, or strings. */
    Map<String, Object> values();

    /** Returns the tables. */
    List<Table> tables();

    /** Returns the warnings. */
    List<Event.Warning> warnings();

    /** Returns the failures. One of the whole design has an empty string as its method. */
    List<Event.MethodFailed> failures();
  }

  /** Tells whether a study has a {@code sweep}. */
  static boolean isSweep(Study study) {
    return StudyLayout.SWEEP.findIn(StudyDocument.of(study).root()).isPresent();
  }

  /**
   * Validates every combination. The sweep can be used until the engine is closed.
   *
   * @throws InvalidStudyException if the study has no sweep, or any combination is wrong
   */
  static Sweep of(Borrowkit borrowkit, Study study) {
    return SweepPlan.of(borrowkit.engine(), study);
  }

  /** Returns the number of designs. */
  int size();

  /** Returns what validation found to warn of. */
  List<Event.Warning> warnings();

  /** Returns the methods that already failed in validation, because of a plugin. */
  List<Event.MethodFailed> failures();

  /**
   * Computes the designs on the engine's threads, and hands each to the consumer, in order, on the
   * calling thread. Listeners see one stage, {@code sweep}, whose progress counts designs.
   *
   * @throws CancellationException if it was stopped
   */
  void forEach(Consumer<? super Point> consumer, Cancellation cancellation);
}
