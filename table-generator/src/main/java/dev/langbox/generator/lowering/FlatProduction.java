package dev.langbox.generator.lowering;

import dev.langbox.table.Production;
import java.util.List;
import java.util.Map;

/**
 * A production with its origin.
 *
 * @param level its precedence level, or {@link FlatGrammar#NO_LEVEL}
 * @param owners its alternative or, for a helper's production, every alternative that uses it
 * @param exclusions by position in the right-hand side: what the text from there cannot start with
 */
public record FlatProduction(
    Production production, int level, List<Owner> owners, Map<Integer, Exclusion> exclusions) {
  /** Returns the left-hand side. */
  public int nonterminal() {
    return production.nonterminal();
  }

  /** Returns the right-hand side. */
  public int[] symbols() {
    return production.symbols();
  }
}
