package dev.langbox.generator.contexts;

import dev.langbox.generator.lexer.Overlaps;
import dev.langbox.generator.lowering.FlatGrammar;
import dev.langbox.generator.lr.Items;
import dev.langbox.generator.lr.Lr0Automaton;
import dev.langbox.generator.lr.State;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import dev.langbox.table.TokenContexts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Numbers the contexts of a grammar's states, as {@link TokenContexts} describes. */
public final class ContextTable {
  /** By context: the terminals that it leaves out. */
  private final List<BitSet> contexts = new ArrayList<>(List.of(new BitSet()));

  private final int[] ofStates;
  private final int[] afterTerminals;
  private final int[] contested;

  /** Takes the finished states. */
  public ContextTable(Lr0Automaton automaton, List<State> states, Hiding hiding) {
    FlatGrammar grammar = automaton.grammar();
    Map<BitSet, Integer> numbers = new HashMap<>(Map.of(contexts.get(0), TokenContexts.ALL));
    ofStates = new int[states.size()];
    afterTerminals = new int[grammar.terminals().size()];
    for (State state : states.stream().filter(hiding::lexesIn).toList()) {
      BitSet leftOut = hiding.leftOut(hiding.taken(state));
      int context = numbers.computeIfAbsent(leftOut, this::add);
      int before = automaton.symbolBefore(state.core());
      // Without a parser, a wrong guess costs least if it splits a token rather than hides several.
      if (before != Items.NO_SYMBOL
          && leftOut.cardinality() > contexts.get(afterTerminals[before]).cardinality()) {
        afterTerminals[before] = context;
      }
    }
    // The other states are asked only after a repair, which is not worth a context of its own.
    Arrays.setAll(
        ofStates,
        state ->
            numbers.getOrDefault(
                hiding.leftOut(hiding.taken(states.get(state))), TokenContexts.ALL));
    contested = contested(grammar, hiding.overlaps());
  }

  private int add(BitSet leftOut) {
    contexts.add(leftOut);
    return contexts.size() - 1;
  }

  private int[] contested(FlatGrammar grammar, Overlaps overlaps) {
    BitSet everLeftOut = new BitSet();
    contexts.forEach(everLeftOut::or);
    BitSet rivals = overlaps.withRivals(everLeftOut);
    // A token's lead is lexed in its context, and a line's first token decides its layout.
    boolean changesLeads =
        rivals.stream()
            .anyMatch(
                terminal ->
                    grammar.symbols().get(terminal).role() == Symbol.Role.SKIPPED
                        || grammar.source().layout().isPresent());
    // An opener that is never closed is invalid in one context, and may be a token in another.
    rivals.set(Tables.INVALID);
    grammar
        .source()
        .tokens()
        .forEach(
            token ->
                token.extent().otherwise().ifPresent(other -> rivals.set(grammar.token(other))));
    return IntStream.range(0, afterTerminals.length)
        .map(terminal -> changesLeads || rivals.get(terminal) ? 1 : 0)
        .toArray();
  }

  /** Returns, by context, the terminals that it leaves out. */
  public List<BitSet> contexts() {
    return contexts;
  }

  /** Returns the table, given the lexer's start states by context and mode. */
  public TokenContexts with(int[][] starts) {
    return new TokenContexts(ofStates, afterTerminals, starts, contested);
  }
}
