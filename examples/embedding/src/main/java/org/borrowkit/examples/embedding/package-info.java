/** A program that embeds the engine. */
@NullMarked
package org.borrowkit.examples.embedding;

import org.jspecify.annotations.NullMarked;
