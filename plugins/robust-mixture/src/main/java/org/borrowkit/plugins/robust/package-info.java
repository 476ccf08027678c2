/** Priors that mix an informative part with a robust one. */
@NullMarked
package org.borrowkit.plugins.robust;

import org.jspecify.annotations.NullMarked;
