/** Tunes a rule's threshold or caps before its method is evaluated. */
@NullMarked
package org.borrowkit.engine.internal.stages.calibration;

import org.jspecify.annotations.NullMarked;
