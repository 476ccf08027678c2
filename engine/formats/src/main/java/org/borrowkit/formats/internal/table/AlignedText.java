package org.borrowkit.formats.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Splits lines whose columns are lined up by runs of spaces or tabs. */
enum AlignedText {
  /** A name may hold single spaces. */
  WIDE_GAPS("[^\\s\"]\\S*+(?: \\S++)*+"),
  ANY_GAP("\\S++");

  private final Pattern cell;

  AlignedText(String unquoted) {
    this.cell = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.|\"\")*+)\"(?!\\S)|" + unquoted);
  }

  /**
   * Returns how to split a table, given its lines from the header on. Returns nothing where each
   * single separator ends a cell, since two in a row then enclose an empty one.
   */
  static Optional<AlignedText> of(List<String> lines, char separator) {
    List<List<String>> single =
        lines.stream()
            .map(line -> DelimitedText.split(line.replaceAll("\"[^\"]*+\"", "x"), separator))
            .toList();
    if (lines.isEmpty()
        || (isEven(single) && (separator == '\t' ? isFull(single) : !single.get(0).contains("")))) {
      return Optional.empty();
    }
    if (isEven(WIDE_GAPS.split(lines)) && WIDE_GAPS.cells(lines.get(0)).size() > 1) {
      return Optional.of(WIDE_GAPS);
    }
    return separator == ' ' ? Optional.of(ANY_GAP) : Optional.empty();
  }

  List<String> cells(String line) {
    return cell.matcher(line)
        .results()
        .map(
            found ->
                found.group(1) == null
                    ? found.group()
                    : found.group(1).replaceAll("[\\\\\"]\"", "\""))
        .toList();
  }

  private List<List<String>> split(List<String> lines) {
    return lines.stream().map(this::cells).toList();
  }

  /** Rows have one cell more than the header where R has written their names. */
  private static boolean isEven(List<List<String>> rows) {
    int width = rows.get(rows.size() - 1).size();
    int extra = width - rows.get(0).size();
    return (extra == 0 || extra == 1) && rows.stream().skip(1).allMatch(row -> row.size() == width);
  }

  private static boolean isFull(List<List<String>> rows) {
    return rows.get(0).size() == rows.get(rows.size() - 1).size()
        || rows.stream().noneMatch(row -> row.contains(""));
  }
}
