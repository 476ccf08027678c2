package org.borrowkit.api;

import org.borrowkit.api.distribution.Conjugate;

/**
 * The probability of one null hypothesis for conjugate posteriors.
 *
 * <p>An instance is used by one thread, mostly for neighbouring results in turn, so it may remember
 * its last answer and step from there.
 */
@FunctionalInterface
public interface ConjugateComparison {
  /** Returns the probability of the null, to a relative error of about 10⁻⁹ or less. */
  double probabilityOfNull(Conjugate control, Conjugate treatment);
}
