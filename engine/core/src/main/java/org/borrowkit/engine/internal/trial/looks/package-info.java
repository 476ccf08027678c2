/** Trials that can stop: any design of one analysis, with interim looks or a rule for futility. */
@NullMarked
package org.borrowkit.engine.internal.trial.looks;

import org.jspecify.annotations.NullMarked;
