package org.borrowkit.formats.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.borrowkit.api.Setting;
import org.borrowkit.engine.InvalidStudyException;
import org.borrowkit.engine.internal.shared.TableRequest;
import org.borrowkit.formats.internal.read.FileLimits;

/** Recognises a table with one row per patient. */
final class PatientSigns {
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "usubjid|subjid|(subject|subj|patient|pat|participant|pt)(id|no|nr|number)|subject|patient|participant|pid");
  private static final int MANY_ROWS = 100;

  private PatientSigns() {}

  /** Returns the column that tells patients apart, if its heading leaves no doubt. */
  static Optional<Integer> identifier(Header header) {
    List<String> headings = header.headings().stream().map(ColumnNames::simplified).toList();
    return headings.contains("usubjid")
        ? Optional.of(headings.indexOf("usubjid"))
        : IntStream.range(0, headings.size())
            .filter(i -> IDENTIFIER.matcher(headings.get(i)).matches())
            .boxed()
            .findFirst();
  }

  /** Tells whether a table that lacks the columns of studies seems to hold patients. */
  static boolean showIn(Header header, ColumnNames names) {
    boolean sizes =
        names.meanings(header.headings()).values().stream()
            .anyMatch(meaning -> meaning.column().name().equals("n"));
    return !sizes
        && header.sample().size() > 1
        && (identifier(header).isPresent()
            || header.sample().size() > MANY_ROWS
            || header.headings().stream().anyMatch(heading -> heading.matches("(?i)id|value|aval"))
            || IntStream.range(0, header.headings().size())
                .anyMatch(
                    i ->
                        header.sample().size() > 3
                            && header.sample().stream()
                                .allMatch(row -> PatientRows.flag(row.text(i)).isPresent())));
  }

  /** Tells the same of a table that could pass for studies: y alone, or event and time. */
  static boolean lackSizes(Header header, ColumnNames names, Map<Setting<?>, Integer> positions) {
    List<Setting<?>> numbers = positions.keySet().stream().filter(ColumnNames::isNumeric).toList();
    boolean onlyFlags =
        header.sample().size() > MANY_ROWS
            && numbers.stream()
                .anyMatch(
                    column ->
                        header.sample().stream()
                            .allMatch(
                                row ->
                                    PatientRows.flag(row.text(positions.getOrDefault(column, 0)))
                                        .isPresent()));
    boolean oneOfSeveral =
        numbers.size() == 1 && names.columns().stream().filter(ColumnNames::isNumeric).count() > 1;
    return (identifier(header).isPresent() || onlyFlags || oneOfSeveral) && showIn(header, names);
  }

  static InvalidStudyException refusal(Header header, TableRequest request) {
    return FileLimits.refusal(
        header.sheet().name(),
        header.place().line(),
        "seems to have one row per patient. If so, write %s. If its rows are studies, name their 'columns'. %s"
            .formatted(
                new TableRequest(
                        request.key(),
                        request.file(),
                        request.sheet(),
                        request.where(),
                        Map.of("value", "HEADING"),
                        true)
                    .line(),
                header.listing()));
  }
}
