package dev.langbox.generator.conflicts;

import dev.langbox.generator.lowering.FlatGrammar;
import dev.langbox.generator.lowering.Sweeps;
import dev.langbox.generator.lr.Items;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** For one terminal, the shortest text of each symbol that begins with it. */
final class Openings {
  /** The length of a text that does not exist. */
  static final long NEVER = Long.MAX_VALUE;

  private final FlatGrammar grammar;
  private final Items items;
  private final int terminal;
  private final long[] lengths;

  /** By nonterminal: the item whose next symbol brings the terminal. */
  private final int[] leads;

  Openings(FlatGrammar grammar, Items items, Sweeps sweeps, int terminal) {
    this.grammar = grammar;
    this.items = items;
    this.terminal = terminal;
    lengths = new long[grammar.symbols().size()];
    leads = new int[lengths.length];
    Arrays.fill(lengths, NEVER);
    lengths[terminal] = 1;
    sweeps.backwards(this::shorten);
  }

  /** Only a strictly shorter text replaces a choice, so the choices never form a cycle. */
  private boolean shorten(int production) {
    int nonterminal = grammar.productions().get(production).nonterminal();
    int lead = lead(items.start(production));
    if (lead < 0 || length(lead) >= lengths[nonterminal]) {
      return false;
    }
    lengths[nonterminal] = length(lead);
    leads[nonterminal] = lead;
    return true;
  }

  /**
   * Returns the item, at a given one or past symbols that may be empty, whose next symbol brings
   * the terminal in the shortest text; or -1.
   */
  int lead(int item) {
    int best = -1;
    for (int at = item; items.next(at) != Items.NO_SYMBOL; at++) {
      if (lengths[items.next(at)] != NEVER && (best < 0 || length(at) < length(best))) {
        best = at;
      }
      if (!grammar.isNullable(items.next(at))) {
        break;
      }
    }
    return best;
  }

  /** Returns the length of the rest of a {@link #lead}, when it begins with the terminal. */
  long length(int lead) {
    return lengths[items.next(lead)] + plainLength(lead + 1);
  }

  /** Returns the length of the shortest text of the rest of an item, however it begins. */
  long plainLength(int item) {
    long length = 0;
    for (int at = item; items.next(at) != Items.NO_SYMBOL; at++) {
      length += ShortestPaths.costOf(grammar.symbols().get(items.next(at)));
    }
    return length;
  }

  /** Returns the terminal, and then the symbols whose shortest texts complete a {@link #lead}. */
  List<Integer> symbols(int lead) {
    Deque<Integer> inwards = new ArrayDeque<>(List.of(lead));
    while (items.next(inwards.element()) != terminal) {
      inwards.push(leads[items.next(inwards.element())]);
    }
    List<Integer> symbols = new ArrayList<>(List.of(terminal));
    inwards.forEach(item -> symbols.addAll(plainSymbols(item + 1)));
    return symbols;
  }

  /** Returns the symbols after an item's dot. */
  List<Integer> plainSymbols(int item) {
    int[] side = grammar.rightSide(items.production(item));
    return Arrays.stream(side, items.dot(item), side.length).boxed().toList();
  }
}
