package dev.langbox.table;

import java.util.BitSet;

/** The terminals with which each symbol's text can start: the FIRST sets. */
public final class Starters {
  private final BitSet[] starters;

  Starters(Tables tables) {
    starters = new BitSet[tables.symbols().length];
    for (int symbol = 0; symbol < starters.length; symbol++) {
      starters[symbol] = new BitSet();
      if (symbol < tables.terminalCount() && tables.symbols()[symbol].role() != Symbol.Role.BOX) {
        starters[symbol].set(symbol);
      }
    }
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Production production : tables.productions()) {
        BitSet own = starters[production.nonterminal()];
        int before = own.cardinality();
        for (int symbol : production.symbols()) {
          own.or(starters[symbol]);
          if (tables.symbols()[symbol].shortestLength() > 0) {
            break;
          }
        }
        grew |= own.cardinality() > before;
      }
    }
  }

  /** Returns a symbol's set, which must not be changed. */
  public BitSet of(int symbol) {
    return starters[symbol];
  }
}
