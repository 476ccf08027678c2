/**
 * Priors and posteriors of one arm's true value θ.
 *
 * <p>Conjugate distributions and their mixtures are the fast path. Any other density becomes a
 * {@link org.borrowkit.api.distribution.NumericDistribution}.
 */
@NullMarked
package org.borrowkit.api.distribution;

import org.jspecify.annotations.NullMarked;
