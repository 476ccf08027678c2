/**
 * Studies and results as files. Start at {@link org.borrowkit.formats.StudyFile} and {@link
 * org.borrowkit.formats.ResultFolder}.
 */
@NullMarked
package org.borrowkit.formats;

import org.jspecify.annotations.NullMarked;
