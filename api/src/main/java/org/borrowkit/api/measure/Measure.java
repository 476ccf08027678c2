package org.borrowkit.api.measure;

import org.borrowkit.api.Table;

/** Computes one more table. It is called once per method, for several methods at a time. */
@FunctionalInterface
public interface Measure {
  /**
   * Returns one method's rows. The table must have the same name and columns for every method; the
   * engine adds the column {@code method} and joins them.
   */
  Table measure(EvaluatedMethod method);

  /** Tells whether a method has what this measure needs. One that lacks it gets no rows. */
  default boolean appliesTo(EvaluatedMethod method) {
    return true;
  }
}
