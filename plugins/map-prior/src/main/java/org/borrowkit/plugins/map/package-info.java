/** Hierarchical priors, in which true values scatter normally on the link scale with SD τ. */
@NullMarked
package org.borrowkit.plugins.map;

import org.jspecify.annotations.NullMarked;
