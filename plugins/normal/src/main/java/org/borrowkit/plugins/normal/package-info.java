/** Normal outcomes with a known standard deviation. */
@NullMarked
package org.borrowkit.plugins.normal;

import org.jspecify.annotations.NullMarked;
