/**
 * Automatic language boxes: section 4 of Diekmann and Tratt, "Default Disambiguation for Online
 * Parsers" (SLE 2019). Each class names its part of the paper. Only {@code BoxEngine} changes the
 * document; the stages read it and answer.
 */
@NullMarked
package dev.langbox.boxes;

import org.jspecify.annotations.NullMarked;
