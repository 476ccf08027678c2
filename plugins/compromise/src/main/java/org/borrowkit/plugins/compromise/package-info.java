/**
 * The compromise decisions of Calderazzo, Wiesenfarth, Weru and Kopp-Schneider, which borrow within
 * caps on the significance level.
 */
@NullMarked
package org.borrowkit.plugins.compromise;

import org.jspecify.annotations.NullMarked;
