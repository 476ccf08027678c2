/** From bytes to a study as written. */
@NullMarked
package org.borrowkit.formats.internal.read;

import org.jspecify.annotations.NullMarked;
