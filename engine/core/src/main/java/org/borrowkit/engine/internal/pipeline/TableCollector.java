package org.borrowkit.engine.internal.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.shared.Fields;
import org.jspecify.annotations.Nullable;

/** Joins the methods' tables of each name into one, in an order that no timing can change. */
final class TableCollector {
  private static final Column METHOD = Fields.METHOD.column();

  private record Parts(Stage stage, Table first, boolean perMethod, Map<String, Table> byMethod) {}

  private final Map<String, Parts> byName = new LinkedHashMap<>();

  void addForStudy(Stage stage, Table table) {
    byName.put(table.name(), new Parts(stage, table, false, Map.of()));
  }

  /** Returns why the table cannot be joined with the others of its name, if so. */
  Optional<String> addForMethod(Stage stage, String method, Table table) {
    if (table.hasColumn(METHOD.name())) {
      return Optional.of(
          "the table '" + table.name() + "' has a column 'method', which the engine adds");
    }
    Parts parts =
        byName.computeIfAbsent(
            table.name(), name -> new Parts(stage, table, true, new HashMap<>()));
    if (!parts.stage().equals(stage)
        || !parts.perMethod()
        || parts.byMethod().containsKey(method)) {
      return Optional.of("the name of the table '" + table.name() + "' is taken");
    }
    if (!parts.first().columns().equals(table.columns())) {
      return Optional.of(
          "the table '" + table.name() + "' has other columns than for another method");
    }
    parts.byMethod().put(method, table);
    return Optional.empty();
  }

  void drop(String method) {
    byName.values().stream()
        .filter(Parts::perMethod)
        .forEach(parts -> parts.byMethod().remove(method));
  }

  List<Table> join(List<Stage> stages, List<String> methods) {
    return byName.values().stream()
        .sorted(Comparator.comparingInt(parts -> stages.indexOf(parts.stage())))
        .map(parts -> parts.perMethod() ? join(parts, methods) : parts.first())
        .toList();
  }

  private static Table join(Parts parts, List<String> methods) {
    List<Column> columns = new ArrayList<>(parts.first().columns());
    columns.add(0, METHOD);
    Table.Builder joined = Table.builder(parts.first().name(), parts.first().title(), columns);
    @Nullable Object[] cells = new Object[columns.size()];
    for (String method : methods) {
      // Removed as it is copied, so that a large table is not held twice.
      Table part = parts.byMethod().remove(method);
      cells[0] = method;
      for (Table.Row row : part == null ? List.<Table.Row>of() : part.rows()) {
        List<@Nullable Object> values = row.cells();
        for (int i = 1; i < cells.length; i++) {
          cells[i] = values.get(i - 1);
        }
        joined.row(cells);
      }
    }
    return joined.build();
  }
}
