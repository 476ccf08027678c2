/** What a program needs to offer the command {@code run} on a cluster of its own. */
@NullMarked
package org.borrowkit.cli;

import org.jspecify.annotations.NullMarked;
