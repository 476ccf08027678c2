/** Power priors: the external likelihood counts to the power ζ. */
@NullMarked
package org.borrowkit.plugins.power;

import org.jspecify.annotations.NullMarked;
