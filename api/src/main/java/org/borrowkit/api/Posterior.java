package org.borrowkit.api;

import org.borrowkit.api.distribution.Distribution;

/**
 * A rule's own way from an arm's prior and data to its posterior, in place of Bayes' theorem. This
 * one counts each patient as half of one:
 *
 * <pre>{@code
 * Posterior tempered = (arm, prior, observed) -> arm.update((Conjugate) prior, observed, 0.5);
 * }</pre>
 *
 * <p>It sees one arm only, since the arms' posteriors must be independent.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface Posterior {
  /**
   * Returns the posterior of an arm's true value.
   *
   * @param prior what the method's prior for that arm gives at these data
   */
  Distribution of(ArmModel arm, Distribution prior, ArmData observed);
}
