/** Measures: plugins that add a result table for every method. */
@NullMarked
package org.borrowkit.api.measure;

import org.jspecify.annotations.NullMarked;
