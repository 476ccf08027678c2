/** JMH benchmarks. Each times a whole run, from the study to its finished tables. */
@NullMarked
package org.borrowkit.benchmarks;

import org.jspecify.annotations.NullMarked;
