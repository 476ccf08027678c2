/** The command line. Its commands and flags are stable; these classes are no API. */
@NullMarked
package org.borrowkit.cli.internal;

import org.jspecify.annotations.NullMarked;
