/** What the engine's modules share. It is the only internal package that another module imports. */
@NullMarked
package org.borrowkit.engine.internal.shared;

import org.jspecify.annotations.NullMarked;
