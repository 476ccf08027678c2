/** The stages of a run. Each adds its own tables. */
@NullMarked
package org.borrowkit.engine.internal.stages;

import org.jspecify.annotations.NullMarked;
