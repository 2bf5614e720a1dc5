package dev.langbox.table;

/**
 * An inner language that a string may hold.
 *
 * @param embedding its terminal is the host's quoted token, and no box terminal
 * @param isChecked whether text that is plainly meant as this language is boxed with its errors
 */
public record QuotedEmbedding(Embedding embedding, boolean isChecked) {}
