package org.borrowkit.formats.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.borrowkit.formats.internal.read.FileLimits;

/**
 * A row that is not empty.
 *
 * @param line the line on which it starts, or its number in a workbook
 * @param cells its cells, without the empty ones at its end
 * @param width how many cells it has with those
 */
record SheetRow(int line, List<Cell> cells, int width) {
  /**
   * One cell.
   *
   * @param text its content without padding
   * @param numeric whether a workbook stores it as a number, so that its notation is not in doubt
   */
  record Cell(String text, boolean numeric) {
    static final Cell EMPTY = new Cell("", false);
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\uFEFF]");

    static Cell of(String written) {
      String text = SPACES.matcher(INVISIBLE.matcher(written).replaceAll("")).replaceAll(" ");
      return text.isBlank() ? EMPTY : new Cell(text.strip(), false);
    }
  }

  /** Returns the row, unless all its cells are empty. */
  static Optional<SheetRow> of(int line, List<Cell> cells) {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).text().isEmpty()) {
      end--;
    }
    return end == 0
        ? Optional.empty()
        : Optional.of(new SheetRow(line, List.copyOf(cells.subList(0, end)), cells.size()));
  }

  static void checkSize(String file, int line, long cells) {
    if (cells > FileLimits.TABLE_CELLS) {
      throw FileLimits.refusal(
          file, line, "the table is past the limit of " + FileLimits.TABLE_CELLS + " cells");
    }
  }

  Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }
}
