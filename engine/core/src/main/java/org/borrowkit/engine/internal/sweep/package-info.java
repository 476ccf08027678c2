/** Sweeps: many designs from one study. */
@NullMarked
package org.borrowkit.engine.internal.sweep;

import org.jspecify.annotations.NullMarked;
