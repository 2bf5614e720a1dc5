package dev.langbox.tree;

import java.util.List;

/**
 * A syntax error and its repair. Offsets count from the start of the repair's first leaf.
 *
 * @param skippedFrom the start of the skipped tokens
 * @param skippedTo their end; both are 0 if none was skipped
 * @param detectedAt the start of the token that the parser could not shift, which may lie past the
 *     repair
 * @param expectation what {@code expected} lists
 * @param expected symbols
 */
public record Fault(
    int skippedFrom,
    int skippedTo,
    int detectedAt,
    Expectation expectation,
    List<Integer> expected) {
  /** How the expected symbols relate to the repair. */
  public enum Expectation {
    /** They were put in, in order. */
    INSERTED,
    /** Any could stand in place of the skipped tokens. */
    INSTEAD_OF_SKIPPED,
    /** The skipped tokens were right but unfinished, and any could follow them. */
    AFTER_SKIPPED
  }

  public boolean inserted() {
    return expectation == Expectation.INSERTED;
  }
}
