/** The sample size at which a method reaches a power. */
@NullMarked
package org.borrowkit.engine.internal.stages.decision.sizing;

import org.jspecify.annotations.NullMarked;
