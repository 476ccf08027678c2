/** The page on which a study is designed with sliders, and its server. */
@NullMarked
package org.borrowkit.live;

import org.jspecify.annotations.NullMarked;
