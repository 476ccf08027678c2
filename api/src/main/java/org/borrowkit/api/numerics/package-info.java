/** Numerical routines that plugins and the engine share. All are deterministic. */
@NullMarked
package org.borrowkit.api.numerics;

import org.jspecify.annotations.NullMarked;
