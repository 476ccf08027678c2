/** How far each method is from the best possible test. */
@NullMarked
package org.borrowkit.engine.internal.stages.ceiling;

import org.jspecify.annotations.NullMarked;
