/** Changes a study's text in place, so that its comments, anchors and layout stay. */
@NullMarked
package org.borrowkit.live.internal.yaml;

import org.jspecify.annotations.NullMarked;
