/** Two arms and one analysis. */
@NullMarked
package org.borrowkit.engine.internal.trial.twoarm;

import org.jspecify.annotations.NullMarked;
