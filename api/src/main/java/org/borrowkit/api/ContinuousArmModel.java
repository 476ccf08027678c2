package org.borrowkit.api;

import org.borrowkit.api.distribution.SamplingDistribution;

/**
 * An arm whose result is a continuous estimate of θ, such as a mean. Choose the link so that the
 * estimate's standard error on the link scale changes little with θ.
 */
public interface ContinuousArmModel extends ArmModel {
  /** Returns the distribution of the result at the true value θ. */
  SamplingDistribution sampling(double theta, double size);

  @Override
  default double estimate(ArmData data) {
    return data.result();
  }
}
