/** Settles conflicts by precedence and declarations, and explains those that are left. */
@NullMarked
package dev.langbox.generator.conflicts;

import org.jspecify.annotations.NullMarked;
