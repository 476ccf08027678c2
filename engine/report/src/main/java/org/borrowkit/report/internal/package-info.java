/** Turns result tables into the sections, sentences and figures of the report. Not public API. */
@NullMarked
package org.borrowkit.report.internal;

import org.jspecify.annotations.NullMarked;
