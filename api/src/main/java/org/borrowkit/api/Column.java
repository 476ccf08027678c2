package org.borrowkit.api;

/**
 * A column of a result {@link Table}.
 *
 * @param name its header in files: lower case, with underscores
 * @param label its title for people
 * @param type what its cells hold
 * @param key whether it helps to say which row this is, rather than holding a result
 */
public record Column(String name, String label, Type type, boolean key) {
  /** What a column's cells hold. */
  public enum Type {
    /** Strings. */
    TEXT,
    /** Doubles. */
    NUMBER,
    /** Doubles from 0 to 1, which reports show as percentages. */
    PROBABILITY
  }

  /** Returns a column of text. */
  public static Column text(String name, String label) {
    return new Column(name, label, Type.TEXT, false);
  }

  /** Returns a column of numbers. */
  public static Column number(String name, String label) {
    return new Column(name, label, Type.NUMBER, false);
  }

  /** Returns a column of probabilities. */
  public static Column probability(String name, String label) {
    return new Column(name, label, Type.PROBABILITY, false);
  }

  /** Returns this column as a key. */
  public Column asKey() {
    return new Column(name, label, type, true);
  }
}
