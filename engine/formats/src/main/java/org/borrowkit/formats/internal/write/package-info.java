/** From results to files. */
@NullMarked
package org.borrowkit.formats.internal.write;

import org.jspecify.annotations.NullMarked;
