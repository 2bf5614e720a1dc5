/** Draws trials from corpora, by the method of the paper's evaluation. */
@NullMarked
package dev.langbox.evaluation.draw;

import org.jspecify.annotations.NullMarked;
