/**
 * The contracts that a plugin implements.
 *
 * <p>A plugin is a jar that depends on this module alone and registers one or more providers with
 * {@link java.util.ServiceLoader}, each in a file of {@code META-INF/services} named after its
 * interface:
 *
 * <ul>
 *   <li>{@link org.borrowkit.api.PriorFactory}: a prior for the control arm. Start here.
 *   <li>{@link org.borrowkit.api.RuleFactory}: a rule that decides a trial.
 *   <li>{@link org.borrowkit.api.OutcomeFactory}: a kind of data.
 *   <li>{@link org.borrowkit.api.measure.MeasureFactory}: one more result table.
 *   <li>{@link org.borrowkit.api.event.Listener}: an observer of runs.
 * </ul>
 *
 * <p>Everything a factory creates must be deterministic and safe across threads. Every public type
 * of this module is stable. Interfaces that the engine implements say so, and may gain methods;
 * those that plugins implement gain default methods only. Enums may gain constants.
 */
@NullMarked
package org.borrowkit.api;

import org.jspecify.annotations.NullMarked;
