package dev.langbox.generator.tables;

import dev.langbox.dsl.model.Alternative;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.dsl.model.Rule;
import dev.langbox.dsl.model.Term;
import dev.langbox.dsl.model.TokenType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Earley's recogniser, straight on the model's terms. An item holds the terms that are still to be
 * read, so nothing here depends on lowering. The word {@code #} is a box.
 */
final class Earley {
  private static final Term BOX = new Term.TokenRef("#", "");

  private record Item(String rule, List<Term> rest, int origin) {
    Item replaceFirst(List<Term> terms) {
      List<Term> longer = new ArrayList<>(terms);
      longer.addAll(rest.subList(1, rest.size()));
      return new Item(rule, longer, origin);
    }

    boolean awaits(String name) {
      return !rest.isEmpty() && rest.get(0) instanceof Term.RuleRef ref && ref.name().equals(name);
    }
  }

  private final Map<String, List<Term>> bodies = new HashMap<>();
  private final Map<String, String> standsIn = new HashMap<>();

  Earley(GrammarUse use) {
    for (Rule rule : use.grammar().rules()) {
      List<Term> terms = new ArrayList<>();
      for (Alternative alternative : rule.alternatives()) {
        terms.add(
            alternative instanceof Alternative.Built built
                ? built.body()
                : new Term.RuleRef(((Alternative.Passed) alternative).rule(), ""));
      }
      if (use.points().contains(rule.name())) {
        terms.add(BOX);
      }
      bodies.put(rule.name(), terms);
    }
    for (TokenType token : use.grammar().tokens()) {
      token.standsIn().ifPresent(standIn -> standsIn.put(token.name(), standIn.token()));
    }
  }

  /**
   * Returns how many tokens can begin a text of a rule, plus one if all of them are such a text.
   */
  int read(String rule, List<String> tokens) {
    List<Set<Item>> chart = new ArrayList<>();
    List<Item> scanned = List.of(new Item("", List.of(new Term.RuleRef(rule, "")), 0));
    for (int at = 0; !scanned.isEmpty(); at++) {
      chart.add(new LinkedHashSet<>());
      scanned = close(chart, scanned, at < tokens.size() ? tokens.get(at) : "");
    }
    int read = chart.size() - 1;
    boolean whole = read == tokens.size() && chart.get(read).contains(new Item("", List.of(), 0));
    return whole ? read + 1 : read;
  }

  /** Adds a random text of a term, or as much of it as fits in a limit. */
  void derive(Term term, Random random, int depth, List<String> tokens) {
    if (term instanceof Term.TokenRef token) {
      tokens.add(token.name());
    } else if (depth > 0 && tokens.size() < 10) {
      List<List<Term>> steps =
          term instanceof Term.RuleRef ref
              ? bodies.get(ref.name()).stream().map(List::of).toList()
              : steps(term);
      for (Term part : steps.get(random.nextInt(steps.size()))) {
        derive(part, random, depth - 1, tokens);
      }
    }
  }

  /** Fills the last set of the chart, and returns the items that read the next token. */
  private List<Item> close(List<Set<Item>> chart, List<Item> seeds, String next) {
    int at = chart.size() - 1;
    List<Item> scanned = new ArrayList<>();
    Deque<Item> pending = new ArrayDeque<>(seeds);
    while (!pending.isEmpty()) {
      Item item = pending.remove();
      if (!chart.get(at).add(item)) {
        continue;
      }
      if (item.rest().isEmpty()) {
        chart.get(item.origin()).stream()
            .filter(parent -> parent.awaits(item.rule()))
            .forEach(parent -> pending.add(parent.replaceFirst(List.of())));
      } else if (item.rest().get(0) instanceof Term.TokenRef token) {
        if (token.name().equals(next) || token.name().equals(standsIn.get(next))) {
          scanned.add(item.replaceFirst(List.of()));
        }
      } else if (item.rest().get(0) instanceof Term.RuleRef ref) {
        bodies
            .get(ref.name())
            .forEach(body -> pending.add(new Item(ref.name(), List.of(body), at)));
        if (chart.get(at).contains(new Item(ref.name(), List.of(), at))) {
          pending.add(item.replaceFirst(List.of()));
        }
      } else {
        steps(item.rest().get(0)).forEach(step -> pending.add(item.replaceFirst(step)));
      }
    }
    return scanned;
  }

  /** Returns the ways to unfold a compound term once. */
  private static List<List<Term>> steps(Term term) {
    if (term instanceof Term.Sequence sequence) {
      return List.of(sequence.parts());
    }
    if (term instanceof Term.Choice choice) {
      return choice.options().stream().map(List::of).toList();
    }
    if (term instanceof Term.Maybe maybe) {
      return List.of(List.of(), List.of(maybe.body()));
    }
    Term.Repeat repeat = (Term.Repeat) term;
    Term separator = repeat.separator().orElse(new Term.Sequence(List.of()));
    return List.of(List.of(repeat.element()), List.of(repeat.element(), separator, repeat));
  }
}
