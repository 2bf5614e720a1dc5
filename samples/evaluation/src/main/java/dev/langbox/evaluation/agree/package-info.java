/** Measures how often a grammar and its language's own parser give the same verdict. */
@NullMarked
package dev.langbox.evaluation.agree;

import org.jspecify.annotations.NullMarked;
