package org.borrowkit.api;

/**
 * A condition on the posterior: the effect beats a margin with at least some probability.
 *
 * @param margin the effect to beat, with its natural sign
 * @param probability the least posterior probability of beating it
 * @since 1.1
 */
public record Criterion(double margin, double probability) {}
