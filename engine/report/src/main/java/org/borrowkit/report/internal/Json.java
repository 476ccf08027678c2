package org.borrowkit.report.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes JSON that is safe inside a script element: plain ASCII, with no angle bracket. */
final class Json {
  private final StringBuilder out = new StringBuilder();

  /** Printing a double is slow, and every line of a figure repeats the same grid. */
  private final Map<Double, String> numbers = new HashMap<>();

  private Json() {}

  static String of(Object value) {
    Json json = new Json();
    json.write(value);
    return json.out.toString();
  }

  private void write(@Nullable Object value) {
    if (value instanceof Double number) {
      String digits = numbers.get(number);
      if (digits == null) {
        digits = Double.isFinite(number) ? number.toString() : "null";
        numbers.put(number, digits);
      }
      out.append(digits);
    } else if (value instanceof String text) {
      quote(text);
    } else if (value instanceof List<?> list) {
      out.append('[');
      for (int i = 0; i < list.size(); i++) {
        out.append(i == 0 ? "" : ",");
        write(list.get(i));
      }
      out.append(']');
    } else if (value instanceof Map<?, ?> map) {
      // Sorted, since the order of Map.of changes from run to run.
      String separator = "";
      out.append('{');
      for (Map.Entry<?, ?> entry : new TreeMap<Object, Object>(map).entrySet()) {
        out.append(separator);
        quote(entry.getKey().toString());
        out.append(':');
        write(entry.getValue());
        separator = ",";
      }
      out.append('}');
    } else {
      out.append(value);
    }
  }

  private void quote(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || "\"\\<>&".indexOf(c) >= 0) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}
