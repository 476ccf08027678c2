/** The basic priors and decision rules. */
@NullMarked
package org.borrowkit.plugins.standard;

import org.jspecify.annotations.NullMarked;
