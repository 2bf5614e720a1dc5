package dev.langbox.generator.lowering;

import dev.langbox.dsl.model.Grammar;
import dev.langbox.dsl.model.TokenType;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A grammar in plain BNF.
 *
 * @param source the grammar as written
 * @param symbols END, INVALID, the tokens in order, the box terminals, the variants of the rules in
 *     order, and then the helpers
 * @param terminals one for each of the first symbols
 * @param rules the symbol of each rule's first variant, by the rule's name
 * @param variants the name of each variant, in the order of their symbols
 * @param entries the ENTRY production of each entry rule
 */
public record FlatGrammar(
    Grammar source,
    List<Symbol> symbols,
    List<Terminal> terminals,
    Map<String, Integer> rules,
    List<String> variants,
    List<FlatProduction> productions,
    List<String> kinds,
    List<Integer> entries,
    GapRules gaps) {

  /** The symbol of the grammar's first token. */
  public static final int FIRST_TOKEN = Tables.INVALID + 1;

  /** The level of what has no precedence. Other levels index {@link Grammar#precedence()}. */
  public static final int NO_LEVEL = -1;

  /** Returns a rule's symbol. */
  public int rule(String name) {
    return Objects.requireNonNull(rules.get(name), name);
  }

  /**
   * Returns a token's terminal. It searches, so it is for the few tokens that declarations name.
   */
  public int token(String name) {
    return FIRST_TOKEN + source.tokens().stream().map(TokenType::name).toList().indexOf(name);
  }

  /** Returns a symbol's name, with its flags if it is a rule that has any. */
  public String nameWithFlags(int symbol) {
    return isTerminal(symbol) || isHelper(symbol)
        ? symbols.get(symbol).name()
        : variants.get(symbol - terminals.size());
  }

  /** Whether a symbol is a terminal. */
  public boolean isTerminal(int symbol) {
    return symbol < terminals.size();
  }

  /** Whether a symbol derives the empty text. */
  public boolean isNullable(int symbol) {
    return symbols.get(symbol).shortestLength() == 0;
  }

  /** Whether a symbol is a nonterminal that the grammar does not name. */
  public boolean isHelper(int symbol) {
    return !isTerminal(symbol) && symbols.get(symbol).role() != Symbol.Role.RULE;
  }

  /** Returns a production's right-hand side. */
  public int[] rightSide(int production) {
    return productions.get(production).symbols();
  }
}
