/** What all trials share whose decision rests on the result of one arm. */
@NullMarked
package org.borrowkit.engine.internal.trial.onearm;

import org.jspecify.annotations.NullMarked;
