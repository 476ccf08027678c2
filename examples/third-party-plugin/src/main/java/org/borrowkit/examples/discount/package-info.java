/** A third party's prior, built against the public API alone. */
@NullMarked
package org.borrowkit.examples.discount;

import org.jspecify.annotations.NullMarked;
