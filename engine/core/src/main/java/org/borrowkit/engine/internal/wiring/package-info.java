/** Puts the engine together, and states the order of its stages. */
@NullMarked
package org.borrowkit.engine.internal.wiring;

import org.jspecify.annotations.NullMarked;
