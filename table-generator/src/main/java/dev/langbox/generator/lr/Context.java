package dev.langbox.generator.lr;

import java.util.BitSet;

/**
 * A state of the canonical LR(1) automaton, as far as its relevant lookaheads tell.
 *
 * @param kernel by kernel item: its relevant lookaheads
 * @param targets by transition of the core: the context that it leads to
 */
record Context(Core core, BitSet[] kernel, int[] targets) {}
