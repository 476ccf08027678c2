/** Averages over design priors, and assurance. */
@NullMarked
package org.borrowkit.engine.internal.stages.average;

import org.jspecify.annotations.NullMarked;
