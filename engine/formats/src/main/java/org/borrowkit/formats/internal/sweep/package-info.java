/** A sweep's way to disk: a journal of finished designs, and the tables made from it. */
@NullMarked
package org.borrowkit.formats.internal.sweep;

import org.jspecify.annotations.NullMarked;
