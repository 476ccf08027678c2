package org.borrowkit.engine.internal.trial;

/** A finite set of results that succeed. Equal regions give equal probabilities. */
public interface Region {
  /** Tells whether a single result separates this from a region of the same trial. */
  boolean isNextTo(Region other);
}
