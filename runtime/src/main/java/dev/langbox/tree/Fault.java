package dev.langbox.tree;

import java.util.List;

/**
 * A syntax error and its repair. Offsets count from the start of the repair's first leaf.
 *
 * @param skippedFrom the start of the skipped tokens
 * @param skippedTo their end; both are 0 if none was skipped
 * @param detectedAt the start of the token that the parser could not shift, which may lie past the
 *     repair
 * @param inserted whether {@code expected} was put in, in order; otherwise it lists options
 * @param expected symbols
 */
public record Fault(
    int skippedFrom, int skippedTo, int detectedAt, boolean inserted, List<Integer> expected) {}
