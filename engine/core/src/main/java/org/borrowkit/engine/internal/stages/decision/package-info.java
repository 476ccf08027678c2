/** From curves to decisions: averages, assurance, estimation, sample size and analysis. */
@NullMarked
package org.borrowkit.engine.internal.stages.decision;

import org.jspecify.annotations.NullMarked;
