/** Small helpers for the whole engine. */
@NullMarked
package org.borrowkit.engine.internal;

import org.jspecify.annotations.NullMarked;
