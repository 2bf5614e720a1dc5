package dev.langbox.generator.contexts;

import dev.langbox.dsl.model.TokenType;
import dev.langbox.generator.lexer.LexerBuilder;
import dev.langbox.generator.lexer.Overlaps;
import dev.langbox.generator.lowering.FlatGrammar;
import dev.langbox.generator.lowering.GapRules;
import dev.langbox.generator.lr.Items;
import dev.langbox.generator.lr.Lr0Automaton;
import dev.langbox.generator.lr.State;
import dev.langbox.generator.lr.TokenChoice;
import dev.langbox.table.Symbol;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Says which tokens the lexer must leave out, given those that the parser can take. */
public final class Hiding implements TokenChoice {
  private final Lr0Automaton automaton;
  private final FlatGrammar grammar;
  private final Overlaps overlaps;

  /** The tokens that are lexed whatever the parser can take. */
  private final BitSet always = new BitSet();

  /** The terminator's token, or -1. */
  private final int terminator;

  /** The tokens that may start a line after a supplied terminator. */
  private final BitSet afterTerminator;

  /** By terminal: those that hide it. */
  private final BitSet[] hiders;

  private final Map<BitSet, Choice> known = new HashMap<>();

  /** The tokens that have to be tried, and those that must not be. */
  private record Choice(BitSet wanted, BitSet leftOut) {}

  /** Takes the LALR states, whose lookaheads are those of all contexts together. */
  public Hiding(Lr0Automaton automaton, List<State> lalr) {
    this.automaton = automaton;
    grammar = automaton.grammar();
    overlaps =
        LexerBuilder.overlaps(
            grammar.source(), FlatGrammar.FIRST_TOKEN, grammar.terminals().size());
    for (int terminal = 0; terminal < grammar.terminals().size(); terminal++) {
      always.set(terminal, grammar.symbols().get(terminal).role() == Symbol.Role.SKIPPED);
    }
    grammar.source().layout().ifPresent(layout -> always.set(grammar.token(layout.newline())));
    terminator = grammar.gaps().terminator().map(GapRules.Terminator::token).orElse(-1);
    afterTerminator = automaton.afterTerminator(lalr);
    hiders = overlaps.hiding(followers(lalr));
    // A token that no state takes is there to make some text an error, so it is never left out.
    BitSet used = new BitSet();
    lalr.forEach(state -> used.or(taken(state)));
    BitSet mayBeLeftOut = direct(used);
    Arrays.stream(hiders).forEach(some -> some.and(mayBeLeftOut));
  }

  Overlaps overlaps() {
    return overlaps;
  }

  BitSet taken(State state) {
    return automaton.cells().taken(state.core(), state.lookaheads());
  }

  /** Whether a token is lexed in a state: at the start of the text, or just after another. */
  boolean lexesIn(State state) {
    int before = automaton.symbolBefore(state.core());
    return before == Items.NO_SYMBOL || grammar.isTerminal(before);
  }

  private BitSet[] followers(List<State> lalr) {
    int count = grammar.terminals().size();
    BitSet[] afterShift = Stream.generate(BitSet::new).limit(count).toArray(BitSet[]::new);
    for (State state : lalr) {
      int before = automaton.symbolBefore(state.core());
      if (before != Items.NO_SYMBOL && grammar.isTerminal(before)) {
        afterShift[before].or(possible(taken(state)));
      }
    }
    BitSet[] followers = new BitSet[count];
    for (int terminal = 0; terminal < count; terminal++) {
      BitSet own = new BitSet();
      grammar.terminals().get(terminal).readings().forEach(reading -> own.or(afterShift[reading]));
      // Anything may follow a skipped token, or come behind a token of the layout, which has no
      // text.
      if (always.get(terminal) || grammar.source().layout().isPresent()) {
        own.set(0, count);
      }
      followers[terminal] = own;
    }
    return followers;
  }

  /**
   * Returns the tokens that could stand where the parser takes some, as the lexer first matches
   * them.
   */
  private BitSet direct(BitSet taken) {
    BitSet direct = (BitSet) taken.clone();
    direct.or(always);
    List<TokenType> tokens = grammar.source().tokens();
    for (int index = 0; index < tokens.size(); index++) {
      if (tokens
          .get(index)
          .extent()
          .otherwise()
          .filter(other -> taken.get(grammar.token(other)))
          .isPresent()) {
        direct.set(FlatGrammar.FIRST_TOKEN + index);
      }
    }
    return direct;
  }

  /** Likewise, with those that could stand there after a supplied terminator. */
  private BitSet possible(BitSet taken) {
    BitSet possible = direct(taken);
    if (terminator >= 0 && taken.get(terminator)) {
      possible.or(afterTerminator);
    }
    return possible;
  }

  /** Returns the tokens that the lexer must not try where the parser takes some. */
  BitSet leftOut(BitSet taken) {
    return known.computeIfAbsent(taken, this::choose).leftOut();
  }

  /**
   * A terminator is supplied only where the statement cannot go on, so a pattern that would start
   * the next one gives way to a token that it hides: a line that starts with {@code /} divides. A
   * literal does not, so {@code ++} is never read as two signs.
   */
  private Choice choose(BitSet taken) {
    BitSet direct = direct(taken);
    BitSet givingWay = hidersOf(direct);
    givingWay.andNot(direct);
    BitSet wanted = possible(taken);
    givingWay.stream()
        .filter(terminal -> !grammar.symbols().get(terminal).isLiteral())
        .forEach(wanted::clear);
    BitSet leftOut = hidersOf(wanted);
    leftOut.andNot(wanted);
    return new Choice(wanted, leftOut);
  }

  private BitSet hidersOf(BitSet terminals) {
    BitSet all = new BitSet();
    terminals.stream().forEach(terminal -> all.or(hiders[terminal]));
    return all;
  }

  @Override
  public BitSet decisive(State state) {
    BitSet decisive = new BitSet();
    if (!lexesIn(state)) {
      return decisive;
    }
    BitSet taken = taken(state);
    BitSet possible = possible(taken);
    for (int hidden : possible.stream().toArray()) {
      if (hiders[hidden].intersects(possible)) {
        decisive.set(hidden);
        decisive.or(hiders[hidden]);
      }
    }
    if (decisive.intersects(afterTerminator)) {
      decisive.set(terminator);
    }
    decisive.and(taken);
    return decisive;
  }

  @Override
  public boolean isKept(BitSet own, BitSet shared) {
    Choice alone = known.computeIfAbsent(own, this::choose);
    BitSet together = leftOut(shared);
    return !together.intersects(alone.wanted()) && alone.leftOut().stream().allMatch(together::get);
  }
}
