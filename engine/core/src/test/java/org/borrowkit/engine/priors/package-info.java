/** Tests of the bundled priors. */
@NullMarked
package org.borrowkit.engine.priors;

import org.jspecify.annotations.NullMarked;
