/** The posterior of the effect, and how well it estimates. */
@NullMarked
package org.borrowkit.engine.internal.stages.decision.estimation;

import org.jspecify.annotations.NullMarked;
