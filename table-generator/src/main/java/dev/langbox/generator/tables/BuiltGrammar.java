package dev.langbox.generator.tables;

import dev.langbox.generator.conflicts.Conflicts;
import dev.langbox.generator.lexer.Ties;
import dev.langbox.generator.lowering.FlatGrammar;
import dev.langbox.generator.lr.Lr0Automaton;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.Collectors;

/** A grammar's tables, with what was learnt while building them. */
public record BuiltGrammar(Tables tables, Lr0Automaton automaton, Conflicts conflicts, Ties ties) {
  /** Returns the names of the tokens that can start a rule, in any of their readings. */
  public Set<String> startTokens(String rule) {
    FlatGrammar grammar = automaton.grammar();
    BitSet first = new BitSet();
    automaton.items().first(grammar.rule(rule)).forEach(first::set);
    return automaton.cells().withStandIns(first).stream()
        .mapToObj(grammar.symbols()::get)
        .filter(symbol -> symbol.role() != Symbol.Role.BOX)
        .map(Symbol::name)
        .collect(Collectors.toUnmodifiableSet());
  }
}
