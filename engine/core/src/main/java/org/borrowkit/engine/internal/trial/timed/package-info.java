/**
 * Trials of times to an event, in which an arm's exposure is random. Their data are analysed as
 * counts are; only their probabilities differ.
 */
@NullMarked
package org.borrowkit.engine.internal.trial.timed;

import org.jspecify.annotations.NullMarked;
