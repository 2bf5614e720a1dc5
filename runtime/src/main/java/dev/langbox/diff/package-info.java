/**
 * Finds the edits between two texts, so that boxes follow their text through a formatter or a
 * reload. {@link dev.langbox.diff.TextDiff} runs the stages:
 *
 * <ol>
 *   <li>{@code Words} cuts each text into words and signs, and drops the whitespace;
 *   <li>{@code Alignment} finds the hunks in which the two lists differ;
 *   <li>{@code Sliding} moves each hunk that could as well stand elsewhere out of boxes;
 *   <li>{@code TextDiff} compares the characters of the words that were paired, and between them.
 * </ol>
 *
 * <p>The last stage makes any pairing give the right text. So the others compare only hashes, and
 * may give up on a hostile text.
 */
@NullMarked
package dev.langbox.diff;

import org.jspecify.annotations.NullMarked;
