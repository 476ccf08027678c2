/** Event rates. */
@NullMarked
package org.borrowkit.plugins.poisson;

import org.jspecify.annotations.NullMarked;
