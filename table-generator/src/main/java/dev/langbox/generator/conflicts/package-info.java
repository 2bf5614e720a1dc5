/** Settles conflicts by precedence and declarations, and explains them by example. */
@NullMarked
package dev.langbox.generator.conflicts;

import org.jspecify.annotations.NullMarked;
