/** What happens during a run, and how to listen to it. */
@NullMarked
package org.borrowkit.api.event;

import org.jspecify.annotations.NullMarked;
