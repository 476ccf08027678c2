/** What the command needs of the file formats, beyond their public types. */
@NullMarked
package org.borrowkit.formats.internal;

import org.jspecify.annotations.NullMarked;
