package dev.langbox.boxes;

import dev.langbox.table.Embedding;

/**
 * A box that could be made.
 *
 * @param depth the depth of the layer that would hold it
 */
public record Candidate(int depth, int from, int to, Embedding embedding) {
  /** Candidates with the same span and language are one. */
  boolean isSameChoice(Candidate other) {
    return from == other.from
        && to == other.to
        && embedding.language().equals(other.embedding.language());
  }
}
