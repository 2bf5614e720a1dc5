package dev.langbox.table;

/**
 * An inner language that the content of a token may hold.
 *
 * @param embedding its terminal is the host's token, and no box terminal
 */
public record QuotedEmbedding(Embedding embedding, Quoting quoting) {}
