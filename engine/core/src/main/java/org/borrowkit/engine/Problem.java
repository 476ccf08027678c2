package org.borrowkit.engine;

/**
 * One reason why a study is refused.
 *
 * @param file the file at fault, or an empty string for a study built in code
 * @param line its line, counted from 1; 0 if there is none
 * @param key the dotted path of the key or the name of the column, or an empty string
 * @param message what is wrong and what is allowed
 */
public record Problem(String file, int line, String key, String message) {
  /** Returns one line: {@code file:line: key: message}. */
  @Override
  public String toString() {
    String place = file.isEmpty() ? "" : file + (line > 0 ? ":" + line : "") + ": ";
    return place + (key.isEmpty() ? "" : key + ": ") + message;
  }
}
