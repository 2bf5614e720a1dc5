/** Replays trials through the generated editors, and classifies the outcomes as the paper does. */
@NullMarked
package dev.langbox.evaluation.replay;

import org.jspecify.annotations.NullMarked;
