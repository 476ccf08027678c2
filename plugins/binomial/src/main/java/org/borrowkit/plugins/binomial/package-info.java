/** Binary outcomes. */
@NullMarked
package org.borrowkit.plugins.binomial;

import org.jspecify.annotations.NullMarked;
