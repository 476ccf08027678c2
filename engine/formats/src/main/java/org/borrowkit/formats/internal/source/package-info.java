/** A study with the files that it names, each handed to its reader once. */
@NullMarked
package org.borrowkit.formats.internal.source;

import org.jspecify.annotations.NullMarked;
