/** The HTML report of a run. */
@NullMarked
package org.borrowkit.report;

import org.jspecify.annotations.NullMarked;
