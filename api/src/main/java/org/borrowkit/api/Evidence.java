package org.borrowkit.api;

import java.util.OptionalDouble;
import org.borrowkit.api.distribution.Distribution;

/**
 * One trial result, with what a rule may want to know about it. Each value is computed when first
 * asked for. The engine implements this; do not keep an instance.
 *
 * <p>In a trial of <b>one sample</b>, both {@link #controlArm} and {@link #treatmentArm} are that
 * sample: it is what borrows, and it is what was treated. {@link #treatmentPosterior} is its
 * posterior under the method's prior, and {@link #controlPosterior} is all at the {@link
 * #reference}. So a conflict taken from the control arm, and a probability taken from both
 * posteriors, mean what they should. A rule that has not asked for the reference fails there if it
 * reads both arms' data, or one posterior in place of the other, since it would compare the sample
 * with itself.
 *
 * <p><b>Without a concurrent control</b>, the control posterior is the prior. A rule that asks for
 * the control arm, or for anything that rests on P0, fails.
 */
public interface Evidence {
  /** Returns the control arm's data. */
  ArmData controlArm();

  /** Returns the treatment arm's data. */
  ArmData treatmentArm();

  /** Returns the one-sided p-value P0: the probability of the null under vague priors. */
  double pValue();

  /** Returns −Φ⁻¹(P0), so that larger is better. */
  double zStatistic();

  /** Returns Pπ, the probability of the null under the method's priors. */
  double probabilityOfNull();

  /** Returns the probability, under the method's priors, of an effect no better than a margin. */
  double probabilityOfNull(double margin);

  /**
   * Returns log κB, where κB is the level at which the p-value decides as Pπ ≤ γ does.
   *
   * <p>For continuous outcomes κB is P0 on the boundary of that rule, at this control arm. For
   * counts it is γ − (Pπ − P0), kept within [10⁻¹⁰, 1 − 10⁻¹⁰].
   */
  double logEquivalentLevel(double gamma);

  /** Returns the posterior of θC under the method's prior. */
  Distribution controlPosterior();

  /** Returns the posterior of θT under the method's treatment prior. */
  Distribution treatmentPosterior();

  /**
   * Returns the fixed value that a trial of one sample is tested against; else nothing.
   *
   * @since 1.1
   */
  default OptionalDouble reference() {
    return OptionalDouble.empty();
  }
}
