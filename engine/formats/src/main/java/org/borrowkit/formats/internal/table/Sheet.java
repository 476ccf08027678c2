package org.borrowkit.formats.internal.table;

import java.util.List;

/**
 * The rows of a text file or of one worksheet.
 *
 * @param name the file, with the worksheet if the file has several
 * @param commaSeparated whether commas separate the cells, so that a decimal comma splits one
 */
record Sheet(String name, List<SheetRow> rows, boolean commaSeparated) {}
