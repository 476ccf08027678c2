package org.borrowkit.api.distribution;

/** The distribution of an arm's continuous result, given its true value. */
public interface SamplingDistribution {
  /** Returns the density of the result. */
  double density(double result);

  /** Returns the probability of at most this result. */
  double cdf(double result);

  /** Returns the probability of more than this result, without cancellation in the upper tail. */
  double survival(double result);
}
