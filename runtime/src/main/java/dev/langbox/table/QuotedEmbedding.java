package dev.langbox.table;

import org.jspecify.annotations.Nullable;

/**
 * An inner language that a string may hold.
 *
 * @param embedding its terminal is the host's quoted token, and no box terminal
 * @param isChecked whether text that is plainly meant as this language is boxed with its errors
 * @param enclosure if the string is a part of a node, and so always boxed; the terminal then opens
 *     it
 */
public record QuotedEmbedding(
    Embedding embedding, boolean isChecked, @Nullable Enclosure enclosure) {
  public QuotedEmbedding(Embedding embedding, boolean isChecked) {
    this(embedding, isChecked, null);
  }
}
