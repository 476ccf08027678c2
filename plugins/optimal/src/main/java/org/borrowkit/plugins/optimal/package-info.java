/** The rule whose region has the greatest average power under caps that hold everywhere. */
@NullMarked
package org.borrowkit.plugins.optimal;

import org.jspecify.annotations.NullMarked;
