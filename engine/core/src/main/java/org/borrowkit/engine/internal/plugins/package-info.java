/** Finding and loading plugins. */
@NullMarked
package org.borrowkit.engine.internal.plugins;

import org.jspecify.annotations.NullMarked;
