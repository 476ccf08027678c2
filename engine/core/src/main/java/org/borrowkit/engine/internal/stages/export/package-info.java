/** Fixed priors as small conjugate mixtures, for protocols and other software. */
@NullMarked
package org.borrowkit.engine.internal.stages.export;

import org.jspecify.annotations.NullMarked;
