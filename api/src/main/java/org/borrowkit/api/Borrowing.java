package org.borrowkit.api;

/**
 * How much a prior borrowed, by its own measure.
 *
 * @param quantity what is measured, in a few lower-case words such as {@code fitted zeta}
 * @param value the amount; by convention 0 for nothing and 1 for everything
 */
public record Borrowing(String quantity, double value) {}
