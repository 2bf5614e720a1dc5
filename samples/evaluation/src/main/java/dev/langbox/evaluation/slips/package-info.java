/** How well one mistake in real code is reported. */
@NullMarked
package dev.langbox.evaluation.slips;

import org.jspecify.annotations.NullMarked;
