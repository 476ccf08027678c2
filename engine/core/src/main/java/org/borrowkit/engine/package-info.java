/**
 * Borrowkit as a library. Start at {@link org.borrowkit.engine.Borrowkit}.
 *
 * <p>The public types of this package are stable. Its interfaces are implemented by the engine
 * alone, and may gain methods. Packages named {@code internal} may change in any release.
 */
@NullMarked
package org.borrowkit.engine;

import org.jspecify.annotations.NullMarked;
