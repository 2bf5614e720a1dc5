package dev.langbox.generator.conflicts;

import dev.langbox.generator.lowering.FlatGrammar;
import dev.langbox.generator.lowering.FlatProduction;
import dev.langbox.generator.lr.Core;
import dev.langbox.generator.lr.Items;
import dev.langbox.generator.lr.Lr0Automaton;
import dev.langbox.generator.lr.Move;
import dev.langbox.table.Production;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the shortest way to end a text after a move, with a given terminal next. */
final class Completions {
  private final FlatGrammar grammar;
  private final Items items;
  private final Ownership ownership;
  private final Openings openings;
  private final List<Core> stack;
  private final PriorityQueue<Link> queue =
      new PriorityQueue<>(Comparator.comparingLong(Link::cost).thenComparingInt(Link::order));
  private int order;

  /**
   * A production that is open at the move.
   *
   * @param item its dot stands at the move, or before the production that is open inside it
   * @param start how many symbols of the stack come before it
   * @param rest the symbols that it has still to read
   */
  record Frame(int item, int start, List<Integer> rest) {}

  /**
   * A frame under consideration, with those inside it.
   *
   * @param lead the item that brings the terminal, or -1 if the rest is not where that comes
   * @param waiting whether the terminal has still to come, so that the rest is empty
   */
  private record Link(
      int item, int start, int lead, boolean waiting, long cost, int order, @Nullable Link inner) {}

  private record Visit(int start, int nonterminal, boolean waiting) {}

  Completions(Lr0Automaton automaton, Ownership ownership, Openings openings, List<Core> stack) {
    this.grammar = automaton.grammar();
    this.items = automaton.items();
    this.ownership = ownership;
    this.openings = openings;
    this.stack = stack;
  }

  /**
   * Returns the open productions, innermost first. If the terminal cannot follow, it is left out.
   */
  List<Frame> after(Move move) {
    return search(move, true).or(() -> search(move, false)).map(this::frames).orElseThrow();
  }

  private Optional<Link> search(Move move, boolean waiting) {
    queue.clear();
    int top = stack.size() - 1;
    if (move.isShift()) {
      ownership
          .shifters(stack.get(top), move.operand())
          .forEach(item -> offer(item, top, waiting, null));
    } else {
      offer(
          items.start(move.operand()) + grammar.rightSide(move.operand()).length,
          top,
          waiting,
          null);
    }
    Set<Visit> seen = new HashSet<>();
    while (!queue.isEmpty()) {
      Link link = queue.remove();
      FlatProduction production = grammar.productions().get(items.production(link.item()));
      if (production.production().shape() == Production.Shape.ENTRY) {
        return Optional.of(link);
      }
      if (seen.add(new Visit(link.start(), production.nonterminal(), link.waiting()))) {
        ownership
            .shifters(stack.get(link.start()), production.nonterminal())
            .forEach(item -> offer(item, link.start(), link.waiting(), link));
      }
    }
    return Optional.empty();
  }

  private void offer(int item, int depth, boolean waiting, @Nullable Link inner) {
    int rest = inner == null ? item : item + 1;
    int start = depth - items.dot(item);
    long cost = inner == null ? 0 : inner.cost();
    long plain = openings.plainLength(rest);
    if (!waiting || plain == 0) {
      queue.add(new Link(item, start, -1, waiting, cost + plain, order++, inner));
    }
    int lead = waiting ? openings.lead(rest) : -1;
    if (lead >= 0) {
      queue.add(new Link(item, start, lead, false, cost + openings.length(lead), order++, inner));
    }
  }

  private List<Frame> frames(Link outermost) {
    List<Frame> frames = new ArrayList<>();
    for (Link link = outermost; link != null; link = link.inner()) {
      List<Integer> rest =
          link.lead() >= 0
              ? openings.symbols(link.lead())
              : openings.plainSymbols(link.inner() == null ? link.item() : link.item() + 1);
      frames.add(new Frame(link.item(), link.start(), rest));
    }
    Collections.reverse(frames);
    return frames;
  }
}
