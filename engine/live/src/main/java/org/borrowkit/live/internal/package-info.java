/** The requests of the page, and their guards. */
@NullMarked
package org.borrowkit.live.internal;

import org.jspecify.annotations.NullMarked;
