package dev.langbox.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the way to finish what a parser has begun with the fewest tokens. Finishing the chosen item
 * again and again empties any stack.
 */
public final class ShortestItems {
  private final Tables tables;

  /** The answers for each state. A race on it only repeats a search. */
  private final @Nullable Known[] known;

  private record Known(int below, Item item, @Nullable Known other) {}

  /** A production, and how many of its symbols are on the stack. */
  public record Item(int production, int dot) {}

  /** Finishing {@code first}, and more after it, leads to {@code state} or, if that is -1, out. */
  private record Route(Item first, int state, int cost) {}

  ShortestItems(Tables tables) {
    this.tables = tables;
    known = new Known[tables.parser().kernels().length];
  }

  /** Returns the kernel item to finish in a state, given the state below it. */
  public Item toFinish(int below, int state) {
    for (Known answer = known[state]; answer != null; answer = answer.other) {
      if (answer.below == below) {
        return answer.item;
      }
    }
    Item item = search(below, state);
    known[state] = new Known(below, item, known[state]);
    return item;
  }

  /**
   * An item with one symbol on the stack only swaps the top state, and such swaps can go round in
   * circles. So this is Dijkstra's search for the nearest item that pops more.
   */
  private Item search(int below, int state) {
    List<Route> open = new ArrayList<>();
    Set<Integer> visited = new HashSet<>(List.of(state));
    expand(below, state, null, open);
    while (true) {
      Route cheapest = Collections.min(open, Comparator.comparingInt(Route::cost));
      if (cheapest.state < 0) {
        return cheapest.first;
      }
      open.remove(cheapest);
      if (visited.add(cheapest.state)) {
        expand(below, cheapest.state, cheapest, open);
      }
    }
  }

  private void expand(int below, int state, @Nullable Route before, List<Route> open) {
    int[] kernel = tables.parser().kernels()[state];
    for (int i = 0; i < kernel.length; i += 2) {
      Item item = new Item(kernel[i], kernel[i + 1]);
      Production production = tables.productions()[item.production];
      int cost = before == null ? 0 : before.cost;
      for (int dot = item.dot; dot < production.symbols().length; dot++) {
        int symbol = production.symbols()[dot];
        cost += symbol == Tables.END ? 0 : tables.symbols()[symbol].shortestLength();
      }
      boolean leaves = item.dot > 1 || production.shape() == Production.Shape.ENTRY;
      int next = leaves ? -1 : tables.parser().transition(below, production.nonterminal());
      open.add(new Route(before == null ? item : before.first, next, cost));
    }
  }
}
