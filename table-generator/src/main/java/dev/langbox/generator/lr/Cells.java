package dev.langbox.generator.lr;

import dev.langbox.generator.lowering.FlatGrammar;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the cells of a state's row that have moves, a whole set of terminals at a time. */
public final class Cells {
  private final FlatGrammar grammar;

  /** For each terminal that others may be read as, those others. */
  private final Map<Integer, BitSet> standIns = new TreeMap<>();

  Cells(FlatGrammar grammar) {
    this.grammar = grammar;
    for (int terminal = 0; terminal < grammar.terminals().size(); terminal++) {
      List<Integer> readings = grammar.terminals().get(terminal).readings();
      for (int reading : readings.subList(1, readings.size())) {
        standIns.computeIfAbsent(reading, unused -> new BitSet()).set(terminal);
      }
    }
  }

  /** Returns a new set of some terminals and all that may be read as one of them. */
  public BitSet withStandIns(BitSet terminals) {
    BitSet all = new BitSet();
    all.or(terminals);
    standIns.forEach(
        (reading, others) -> {
          if (terminals.get(reading)) {
            all.or(others);
          }
        });
    return all;
  }

  /** Returns the terminals that a core has a transition on. */
  public BitSet shifted(Core core) {
    BitSet shifted = new BitSet();
    for (int symbol : core.symbols()) {
      if (grammar.isTerminal(symbol)) {
        shifted.set(symbol);
      }
    }
    return shifted;
  }

  /** Returns the terminals that a core with some lookaheads has a move for, in any reading. */
  public BitSet taken(Core core, BitSet[] lookaheads) {
    BitSet taken = shifted(core);
    for (BitSet lookahead : lookaheads) {
      taken.or(lookahead);
    }
    return withStandIns(taken);
  }

  /** Returns the terminals on which, in any reading, a reduction competes with another move. */
  public BitSet contested(State state) {
    BitSet contested = new BitSet();
    BitSet taken = withStandIns(shifted(state.core()));
    for (BitSet lookahead : state.lookaheads()) {
      BitSet wanted = withStandIns(lookahead);
      BitSet overlap = (BitSet) wanted.clone();
      overlap.and(taken);
      contested.or(overlap);
      taken.or(wanted);
    }
    return contested;
  }
}
