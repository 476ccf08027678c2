package org.borrowkit.engine.internal.stages;

import org.jspecify.annotations.Nullable;

/** Prepares numbers for result tables. */
public final class Cells {
  private Cells() {}

  /** Returns an empty cell for a value that, by definition, may not exist or be infinite. */
  public static @Nullable Double ifFinite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
