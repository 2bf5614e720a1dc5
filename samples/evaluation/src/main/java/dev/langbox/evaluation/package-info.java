/** Measures the generated editors on real input, through the public API alone. */
@NullMarked
package dev.langbox.evaluation;

import org.jspecify.annotations.NullMarked;
