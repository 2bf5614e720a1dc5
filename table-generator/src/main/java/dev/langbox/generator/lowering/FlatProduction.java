package dev.langbox.generator.lowering;

import dev.langbox.table.Production;
import java.util.List;

/**
 * A production with its origin.
 *
 * @param level its precedence level, or {@link FlatGrammar#NO_LEVEL}
 * @param owners its alternative or, for a helper's production, every alternative that uses it
 */
public record FlatProduction(Production production, int level, List<Owner> owners) {
  /** Returns the left-hand side. */
  public int nonterminal() {
    return production.nonterminal();
  }

  /** Returns the right-hand side. */
  public int[] symbols() {
    return production.symbols();
  }
}
