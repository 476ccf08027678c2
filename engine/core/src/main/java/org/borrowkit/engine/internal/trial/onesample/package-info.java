/** One sample against a fixed reference: a single-arm trial, or a borrowed treatment effect. */
@NullMarked
package org.borrowkit.engine.internal.trial.onesample;

import org.jspecify.annotations.NullMarked;
