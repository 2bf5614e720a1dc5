package dev.langbox.generator.tables;

import dev.langbox.dsl.model.Alternative;
import dev.langbox.dsl.model.Condition;
import dev.langbox.dsl.model.Flag;
import dev.langbox.dsl.model.Grammar;
import dev.langbox.dsl.model.Rule;
import dev.langbox.dsl.model.Term;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Lists the short texts of a grammar, straight from its rules as written. It shares nothing with
 * variants, lowering or the automaton.
 */
final class ShortTexts {
  /**
   * @param starters the tokens and rules that one derivation of the text starts with
   */
  private record Text(String letters, Set<String> starters) {
    Text then(Text next) {
      return new Text(
          letters + next.letters, letters.isEmpty() ? union(starters, next.starters) : starters);
    }
  }

  private record Use(String rule, Set<String> flagsOn) {}

  private static final Set<Text> EMPTY = Set.of(new Text("", Set.of()));

  private final Map<String, Rule> rules = new HashMap<>();
  private final Map<Use, Set<Text>> known = new HashMap<>();
  private final int longest;

  private ShortTexts(Grammar grammar, int longest) {
    this.longest = longest;
    grammar.rules().forEach(rule -> rules.put(rule.name(), rule));
  }

  /** Returns the texts of the start rule. Each token must be a literal of one letter. */
  static Set<String> of(Grammar grammar, int longest) {
    ShortTexts texts = new ShortTexts(grammar, longest);
    Use start = new Use(grammar.rules().get(0).name(), Set.of());
    texts.known.put(start, Set.of());
    Map<Use, Set<Text>> before;
    do {
      before = Map.copyOf(texts.known);
      before.keySet().forEach(texts::grow);
    } while (!before.equals(texts.known));
    return before.getOrDefault(start, Set.of()).stream()
        .map(Text::letters)
        .collect(Collectors.toSet());
  }

  private void grow(Use use) {
    Set<Text> found = new HashSet<>();
    for (Alternative alternative : Objects.requireNonNull(rules.get(use.rule())).alternatives()) {
      found.addAll(
          join(Set.of(new Text("", Set.of(use.rule()))), texts(alternative.body(), use.flagsOn())));
    }
    known.put(use, found);
  }

  private Set<Text> texts(Term term, Set<String> on) {
    if (term instanceof Term.TokenRef token) {
      return Set.of(new Text(token.name().replace("\"", ""), Set.of(token.name())));
    } else if (term instanceof Term.RuleRef rule) {
      Set<String> given =
          rule.flags().stream()
              .filter(
                  flag ->
                      flag.setting() == Flag.Setting.ON
                          || (flag.setting() == Flag.Setting.PASSED && on.contains(flag.name())))
              .map(Flag::name)
              .collect(Collectors.toSet());
      return known.computeIfAbsent(new Use(rule.name(), given), unused -> Set.of());
    } else if (term instanceof Term.Conditional conditional) {
      return texts(conditional.body(), on).stream()
          .filter(text -> holds(conditional.condition(), text, on))
          .collect(Collectors.toSet());
    } else if (term instanceof Term.Sequence sequence) {
      return sequence.parts().stream().map(part -> texts(part, on)).reduce(EMPTY, this::join);
    } else if (term instanceof Term.Choice choice) {
      return choice.options().stream()
          .map(option -> texts(option, on))
          .reduce(Set.of(), ShortTexts::union);
    } else if (term instanceof Term.Maybe maybe) {
      return union(EMPTY, texts(maybe.body(), on));
    }
    Term.Repeat repeat = (Term.Repeat) term;
    Set<Text> found = texts(repeat.element(), on);
    Set<Text> step =
        join(repeat.separator().map(separator -> texts(separator, on)).orElse(EMPTY), found);
    for (int i = 1; i < longest; i++) {
      found = union(found, join(found, step));
    }
    return found;
  }

  private static boolean holds(Condition condition, Text text, Set<String> on) {
    return condition instanceof Condition.Guard guard
        ? guard.flags().stream()
            .allMatch(flag -> on.contains(flag.name()) == (flag.setting() == Flag.Setting.ON))
        : Collections.disjoint(((Condition.NotStarting) condition).symbols(), text.starters());
  }

  private Set<Text> join(Set<Text> heads, Set<Text> tails) {
    Set<Text> joined = new HashSet<>();
    for (Text head : heads) {
      for (Text tail : tails) {
        if (head.letters().length() + tail.letters().length() <= longest) {
          joined.add(head.then(tail));
        }
      }
    }
    return joined;
  }

  private static <T> Set<T> union(Set<T> some, Set<T> others) {
    Set<T> both = new HashSet<>(some);
    both.addAll(others);
    return both;
  }
}
