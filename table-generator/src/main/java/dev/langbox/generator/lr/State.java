package dev.langbox.generator.lr;

import java.util.BitSet;

/**
 * A state of the automaton.
 *
 * @param targets by transition of the core: the state that it leads to
 * @param lookaheads by reduction of the core: the terminals that may follow it
 */
public record State(Core core, int[] targets, BitSet[] lookaheads) {
  /** Returns the state after a symbol that the core has a transition on. */
  public int after(int symbol) {
    return targets[core.transitionOn(symbol)];
  }
}
