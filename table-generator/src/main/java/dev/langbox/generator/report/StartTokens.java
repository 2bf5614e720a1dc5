package dev.langbox.generator.report;

import dev.langbox.dsl.model.Grammar;
import dev.langbox.dsl.model.TokenType;
import dev.langbox.table.Production;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** Finds the tokens that can start a rule. */
final class StartTokens {
  private StartTokens() {}

  /** Returns their names, with those of the keywords that may stand in for one. */
  static Set<String> of(Grammar grammar, Tables tables, String rule) {
    Set<String> names = new HashSet<>();
    leftCorners(tables, rule).stream()
        .mapToObj(symbol -> tables.symbols()[symbol])
        .filter(
            symbol -> symbol.role() == Symbol.Role.TOKEN || symbol.role() == Symbol.Role.SPLIT_HEAD)
        .forEach(symbol -> names.add(symbol.name()));
    boolean grew = true;
    while (grew) {
      grew = false;
      for (TokenType token : grammar.tokens()) {
        if (token.standsIn().filter(other -> names.contains(other.token())).isPresent()) {
          grew |= names.add(token.name());
        }
      }
    }
    return names;
  }

  /** Returns the rule, and every symbol that can come first in a text of it. */
  private static BitSet leftCorners(Tables tables, String rule) {
    Symbol[] symbols = tables.symbols();
    BitSet reached = new BitSet();
    for (int i = tables.terminalCount(); i < symbols.length; i++) {
      reached.set(i, symbols[i].role() == Symbol.Role.RULE && symbols[i].name().equals(rule));
    }
    int before = 0;
    while (reached.cardinality() > before) {
      before = reached.cardinality();
      for (Production production : tables.productions()) {
        boolean atStart = reached.get(production.nonterminal());
        for (int i = 0; atStart && i < production.symbols().length; i++) {
          reached.set(production.symbols()[i]);
          atStart = symbols[production.symbols()[i]].shortestLength() == 0;
        }
      }
    }
    return reached;
  }
}
