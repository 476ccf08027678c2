/** Tables of external studies, as spreadsheets and statistics programs save them. */
@NullMarked
package org.borrowkit.formats.internal.table;

import org.jspecify.annotations.NullMarked;
