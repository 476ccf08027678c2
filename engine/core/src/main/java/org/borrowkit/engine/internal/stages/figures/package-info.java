/** Tables that exist for the report's figures. */
@NullMarked
package org.borrowkit.engine.internal.stages.figures;

import org.jspecify.annotations.NullMarked;
