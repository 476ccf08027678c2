package org.borrowkit.api;

/** The direction in which the outcome is good for patients. */
public enum Better {
  /** The null hypothesis is effect ≤ margin. */
  HIGHER,
  /** The null hypothesis is effect ≥ margin. */
  LOWER;

  /** Returns 1 for higher and −1 for lower. */
  public int sign() {
    return this == HIGHER ? 1 : -1;
  }
}
