/** Probabilities of success averaged over design priors. */
@NullMarked
package org.borrowkit.engine.internal.stages.decision.average;

import org.jspecify.annotations.NullMarked;
