/** The analysis of a finished trial. */
@NullMarked
package org.borrowkit.engine.internal.stages.analysis;

import org.jspecify.annotations.NullMarked;
