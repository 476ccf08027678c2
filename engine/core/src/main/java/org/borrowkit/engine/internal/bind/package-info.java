/** Checks a study against the installed plugins, and turns it into a plan that can be computed. */
@NullMarked
package org.borrowkit.engine.internal.bind;

import org.jspecify.annotations.NullMarked;
