/** Sweeps on Apache Spark. The command is stable; these classes are no API. */
@NullMarked
package org.borrowkit.spark.internal;

import org.jspecify.annotations.NullMarked;
