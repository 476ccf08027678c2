package org.borrowkit.formats.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.borrowkit.api.Setting;

/** Recognises the declared columns by name or alias, whatever the case and punctuation. */
final class ColumnNames {
  private static final Pattern PUNCTUATION = Pattern.compile("[\\s\\p{Z}._\"'-]+");

  private final List<Setting<?>> columns;
  private final Map<String, Setting<?>> byName = new HashMap<>();

  ColumnNames(List<Setting<?>> columns) {
    this.columns = columns;
    columns.forEach(column -> byName.put(simplified(column.name()), column));
    for (Setting<?> column : columns) {
      column.aliases().forEach(alias -> byName.putIfAbsent(simplified(alias), column));
    }
  }

  List<Setting<?>> columns() {
    return columns;
  }

  Optional<Setting<?>> find(String heading) {
    return Optional.ofNullable(byName.get(simplified(heading)));
  }

  /** Returns how many different columns these headings name. */
  int countIn(List<String> headings) {
    return (int) headings.stream().flatMap(heading -> find(heading).stream()).distinct().count();
  }

  static boolean isNumeric(Setting<?> column) {
    return column.kind() == Setting.Kind.NUMBER || column.kind() == Setting.Kind.INTEGER;
  }

  private static String simplified(String name) {
    return PUNCTUATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
