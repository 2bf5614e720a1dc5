package dev.langbox.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The productions as the grammar's author would see them. The generator moves part of a long
 * alternative into a helper, perhaps an opener without its closer, so helpers are written out
 * again.
 */
final class RightHandSides {
  private final Tables tables;
  private final List<List<int[]>> sidesOf = new ArrayList<>();
  private final BitSet writtenOut = new BitSet();
  private final List<int[]> rows = new ArrayList<>();

  private RightHandSides(Tables tables) {
    this.tables = tables;
    Arrays.stream(tables.symbols()).forEach(symbol -> sidesOf.add(new ArrayList<>(0)));
    for (Production production : tables.productions()) {
      sidesOf.get(production.nonterminal()).add(production.symbols());
    }
  }

  /** Returns rows of symbols in which each production, a helper's too, stands at least once. */
  static List<int[]> of(Tables tables) {
    RightHandSides sides = new RightHandSides(tables);
    for (Production production : tables.productions()) {
      if (!sides.isHelper(production.nonterminal())) {
        sides.add(production.symbols());
      }
    }
    return sides.rows;
  }

  /** A helper's first use gets each of its sides, and any later one just the shortest. */
  private void add(int[] row) {
    int at = 0;
    while (at < row.length && !isHelper(row[at])) {
      at++;
    }
    if (at == row.length) {
      rows.add(row);
    } else if (writtenOut.get(row[at])) {
      int shortest = tables.symbols()[row[at]].shortestProduction();
      add(replaced(row, at, tables.productions()[shortest].symbols()));
    } else {
      writtenOut.set(row[at]);
      for (int[] side : sidesOf.get(row[at])) {
        add(replaced(row, at, side));
      }
    }
  }

  private boolean isHelper(int symbol) {
    return tables.symbols()[symbol].role() == Symbol.Role.GROUP;
  }

  private static int[] replaced(int[] row, int at, int[] side) {
    int[] longer = Arrays.copyOf(row, row.length - 1 + side.length);
    System.arraycopy(side, 0, longer, at, side.length);
    System.arraycopy(row, at + 1, longer, at + side.length, row.length - at - 1);
    return longer;
  }
}
