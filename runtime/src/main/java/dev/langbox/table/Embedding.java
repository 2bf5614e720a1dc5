package dev.langbox.table;

import java.util.BitSet;

/**
 * An inner language that a composition point may hold.
 *
 * @param host the grammar with the composition point
 * @param terminal the host's box terminal or, in a {@link QuotedEmbedding}, its token
 * @param startTokens the inner terminals that may start an automatic box; never changed
 * @param eagerTokens those that start one even where the host has no error; never changed
 */
public record Embedding(
    Grammar host, int terminal, Goal inner, BitSet startTokens, BitSet eagerTokens) {
  public String language() {
    return inner.grammar().name();
  }

  /** Whether its point is delimited, so that the host's lexer says where each box is. */
  public boolean isDelimited() {
    return host.modeFilledBy(terminal) >= 0;
  }

  /** Whether nothing but a box can stand at its point, so that a box there is no guess. */
  public boolean isRequired() {
    return host.isRequiredBox(terminal);
  }
}
