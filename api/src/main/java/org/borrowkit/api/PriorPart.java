package org.borrowkit.api;

import org.borrowkit.api.distribution.Distribution;

/**
 * One named part of a prior that is a mixture.
 *
 * @param name in a few lower-case words, such as {@code robust}
 * @param weight its share before the arm's data update it
 * @param distribution proper
 * @since 1.1
 */
public record PriorPart(String name, double weight, Distribution distribution) {}
