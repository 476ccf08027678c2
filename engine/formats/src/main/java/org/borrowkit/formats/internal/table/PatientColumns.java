package org.borrowkit.formats.internal.table;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.borrowkit.api.Setting;
import org.borrowkit.engine.internal.shared.ExternalKeys;
import org.borrowkit.engine.internal.shared.Problems;
import org.borrowkit.engine.internal.shared.TableRequest;

/** Chooses the columns of a table of patients. */
final class PatientColumns {
  private static final Pattern STUDY = Pattern.compile("(study|trial)(id|name|c)?");
  private static final Pattern CENSORING = Pattern.compile("cnsr|cens(or(ed|ing)?)?");

  private PatientColumns() {}

  /**
   * A column headed "weight" is most likely in kilograms, and "id" a patient's: neither is guessed.
   */
  static Map<Setting<?>, Integer> choose(
      Header header, ColumnNames names, TableRequest request, Problems problems) {
    Map<Setting<?>, Integer> positions = ColumnChoice.named(header, names, request, problems);
    problems.throwIfAny();
    for (int i = 0; i < header.headings().size(); i++) {
      String heading = ColumnNames.simplified(header.heading(i));
      Optional<Setting<?>> column =
          STUDY.matcher(heading).matches()
              ? Optional.of(ExternalKeys.STUDY_LABEL)
              : names
                  .find(heading)
                  .filter(
                      found ->
                          !found.equals(ExternalKeys.STUDY_LABEL)
                              && !found.equals(TableRequest.WEIGHT));
      if (column.isPresent() && !positions.containsValue(i)) {
        positions.putIfAbsent(column.get(), i);
      }
    }
    for (Setting<?> column : names.columns()) {
      Integer position = positions.get(column);
      if (position == null) {
        if (column.absence() != Setting.Absence.OPTIONAL
            && positions.keySet().stream()
                .noneMatch(other -> other.replaces().equals(Optional.of(column.name())))) {
          new MissingColumns(header, names, request, problems).refuse(column, positions);
        }
      } else if (CENSORING.matcher(ColumnNames.simplified(header.heading(position))).matches()
          && !CENSORING.matcher(column.name()).matches()) {
        problems.add(
            header.place(),
            column.name(),
            "'"
                + header.heading(position)
                + "' marks censoring, where 1 usually means no event; add a column that is 1 for an event, and name that");
      }
    }
    problems.throwIfAny();
    return positions;
  }
}
