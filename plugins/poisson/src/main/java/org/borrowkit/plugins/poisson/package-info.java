/** Event rates, and times to an event. */
@NullMarked
package org.borrowkit.plugins.poisson;

import org.jspecify.annotations.NullMarked;
