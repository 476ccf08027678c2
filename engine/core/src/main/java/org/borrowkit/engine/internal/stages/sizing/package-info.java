/** Sample size. */
@NullMarked
package org.borrowkit.engine.internal.stages.sizing;

import org.jspecify.annotations.NullMarked;
