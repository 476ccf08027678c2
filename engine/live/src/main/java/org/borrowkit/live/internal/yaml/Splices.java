package org.borrowkit.live.internal.yaml;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.borrowkit.live.internal.yaml.Syntax.Kind;

/**
 * The smallest changes to a text that replace, add or drop one value. Each returns the new text.
 */
record Splices(String text) {
  private static final Pattern COMMA = Pattern.compile("\\s*, *");

  /** Replaces the child of a map or list. An anchor on it stays. */
  String replace(Syntax parent, Syntax old, Object value) {
    boolean underKey = parent.isBlock() && parent.kind() == Kind.MAP;
    int indent = column(parent.start()) + 2;
    if (old.isBlock()) {
      // A list may stand right below its key, where nothing else may.
      int column = Math.max(column(old.start()), underKey && old.kind() == Kind.LIST ? indent : 0);
      boolean lines =
          YamlText.wantsLines(value, column) || (value instanceof Map<?, ?> map && !map.isEmpty());
      return splice(
          old.start(),
          old.end(),
          " ".repeat(column - column(old.start()))
              + (lines ? YamlText.block(value, column) : YamlText.flow(value)));
    }
    if (underKey && YamlText.wantsLines(value, column(old.start()))) {
      int end = lineEnd(old.end());
      String comment = text.substring(old.end(), end);
      String head = text.substring(0, old.start());
      return (comment.isBlank() ? head.stripTrailing() : head + comment)
          + YamlText.newLine(indent)
          + YamlText.block(value, indent)
          + text.substring(end);
    }
    return splice(
        old.start(), old.end(), (old.start() == old.end() ? " " : "") + YamlText.flow(value));
  }

  /** Adds an entry to the end of a map, or an item to the end of a list. */
  String append(Syntax parent, String key, Object value) {
    boolean isMap = parent.kind() == Kind.MAP;
    List<Syntax> children = parent.children();
    if (!parent.isBlock()) {
      int at = children.isEmpty() ? parent.start() + 1 : children.get(children.size() - 1).end();
      return splice(
          at,
          at,
          (children.isEmpty() ? "" : ", ")
              + (isMap ? YamlText.flow(key) + ": " : "")
              + YamlText.flow(value));
    }
    int column = column(parent.start());
    int at = lineEnd(parent.end());
    return splice(
        at,
        at,
        (isMap && column == 0 ? "\n" : "")
            + YamlText.newLine(column)
            + (isMap
                ? YamlText.entry(YamlText.flow(key), value, column)
                : "- " + YamlText.flow(value)));
  }

  /** Drops the value at an index of the children, with its key and the comment on its line. */
  String drop(Syntax parent, int index) {
    boolean isMap = parent.kind() == Kind.MAP;
    List<Syntax> children = parent.children();
    int first = isMap ? index - 1 : index;
    int from = children.get(first).from();
    int end = children.get(index).end();
    boolean isLast = index == children.size() - 1;
    if (first == 0 && isLast) {
      // A list may stand right below its key, but brackets may not.
      return splice(parent.start(), parent.end(), isMap ? "{}" : parent.isBlock() ? "  []" : "[]");
    }
    if (!parent.isBlock()) {
      Matcher comma = COMMA.matcher(text).region(end, text.length());
      return !isLast && comma.lookingAt()
          ? splice(from, comma.end(), "")
          : splice(text.lastIndexOf(',', from), end, "");
    }
    int head = isMap ? from : text.lastIndexOf('-', from - 1);
    int line = head - column(head);
    if (!text.substring(line, head).isBlank()) {
      return splice(from, children.get(index + 1).from(), "");
    }
    boolean afterGap =
        text.startsWith("\n\n", line - 2) && text.substring(lineEnd(end)).matches("(?s)\n?|\n\n.*");
    return splice(afterGap ? line - 1 : line, Math.min(text.length(), lineEnd(end) + 1), "");
  }

  String splice(int from, int to, String replacement) {
    return text.substring(0, from) + replacement + text.substring(to);
  }

  private int column(int offset) {
    return offset - text.lastIndexOf('\n', offset - 1) - 1;
  }

  private int lineEnd(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }
}
