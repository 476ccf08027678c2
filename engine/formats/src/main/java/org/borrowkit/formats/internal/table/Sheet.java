package org.borrowkit.formats.internal.table;

import java.util.List;

/**
 * The rows of a text file or of one worksheet.
 *
 * @param name the file, with the worksheet if the file has several
 */
record Sheet(String name, List<SheetRow> rows, Form form) {
  /** What keeps the cells apart, which decides what can shift them. */
  enum Form {
    COMMAS,
    OTHER_SEPARATOR,
    WORKBOOK
  }

  boolean commaSeparated() {
    return form == Form.COMMAS;
  }
}
