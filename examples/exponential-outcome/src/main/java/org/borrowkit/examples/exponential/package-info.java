/** A third party's outcome model, built against the public API alone. */
@NullMarked
package org.borrowkit.examples.exponential;

import org.jspecify.annotations.NullMarked;
