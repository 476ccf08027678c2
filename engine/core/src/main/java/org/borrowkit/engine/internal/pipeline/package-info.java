/** Wiring, scheduling and events: how the stages are run. */
@NullMarked
package org.borrowkit.engine.internal.pipeline;

import org.jspecify.annotations.NullMarked;
