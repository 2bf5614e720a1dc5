/**
 * Measures the generated editors on real input, through the public API alone. It is a program: its
 * classes are public only for its own packages.
 */
@NullMarked
package dev.langbox.evaluation;

import org.jspecify.annotations.NullMarked;
