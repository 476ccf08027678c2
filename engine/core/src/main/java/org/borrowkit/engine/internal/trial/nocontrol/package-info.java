/** A treated arm that is compared with the control prior alone. */
@NullMarked
package org.borrowkit.engine.internal.trial.nocontrol;

import org.jspecify.annotations.NullMarked;
