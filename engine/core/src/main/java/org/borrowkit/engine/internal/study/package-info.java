/** A study as written, before any plugin has looked at it. */
@NullMarked
package org.borrowkit.engine.internal.study;

import org.jspecify.annotations.NullMarked;
