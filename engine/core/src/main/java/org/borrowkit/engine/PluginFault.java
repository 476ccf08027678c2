package org.borrowkit.engine;

/**
 * A plugin, or a part of one, that cannot be used. It stops no study that does not need it.
 *
 * @param source the name of its jar or folder
 * @param cause why, in one line
 */
public record PluginFault(String source, String cause) {
  /** Returns one line: {@code source: cause}. */
  @Override
  public String toString() {
    return source + ": " + cause;
  }
}
