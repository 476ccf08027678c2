/** Runs jobs on threads, with timeouts and cancellation. */
@NullMarked
package org.borrowkit.engine.internal.scheduling;

import org.jspecify.annotations.NullMarked;
