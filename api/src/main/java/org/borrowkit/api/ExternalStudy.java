package org.borrowkit.api;

/**
 * The control arm of an earlier study.
 *
 * @param label its name, for display
 * @param data its result
 */
public record ExternalStudy(String label, ArmData data) {}
