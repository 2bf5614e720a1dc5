package dev.langbox.dsl.check;

import dev.langbox.dsl.model.Field;
import dev.langbox.dsl.model.Field.Count;
import dev.langbox.dsl.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out what each label of an alternative holds. */
final class Fields {
  private Fields() {}

  static List<Field> of(Term body) {
    Map<String, Set<String>> rules = new HashMap<>();
    Set<String> onTokens = new HashSet<>();
    for (Term term : Terms.all(body)) {
      if (term instanceof Term.RuleRef rule) {
        rules.computeIfAbsent(rule.label(), label -> new LinkedHashSet<>()).add(rule.name());
      } else if (term instanceof Term.TokenRef token) {
        onTokens.add(token.label());
      }
    }
    List<Field> fields = new ArrayList<>();
    counts(body)
        .forEach(
            (label, count) -> {
              List<String> carriers = List.copyOf(rules.getOrDefault(label, Set.of()));
              fields.add(new Field(label, count, carriers, onTokens.contains(label)));
            });
    return List.copyOf(fields);
  }

  /** Returns how often each label occurs in a text of the term, in order of first appearance. */
  private static Map<String, Count> counts(Term term) {
    if (!Terms.label(term).isEmpty()) {
      return Map.of(Terms.label(term), Count.ONE);
    }
    if (term instanceof Term.Choice choice) {
      return countsOfAny(choice.options());
    }
    Count least = term instanceof Term.Maybe ? Count.OPTIONAL : Count.ONE;
    Map<String, Count> counts = new LinkedHashMap<>();
    for (Term child : Terms.children(term)) {
      counts(child)
          .forEach(
              (label, count) -> {
                boolean again = term instanceof Term.Repeat || counts.containsKey(label);
                counts.put(label, again ? Count.MANY : wider(count, least));
              });
    }
    return counts;
  }

  private static Map<String, Count> countsOfAny(List<Term> options) {
    Map<String, Count> counts = new LinkedHashMap<>();
    Map<String, Integer> optionsWith = new HashMap<>();
    for (Term option : options) {
      counts(option)
          .forEach(
              (label, count) -> {
                counts.merge(label, count, Fields::wider);
                optionsWith.merge(label, 1, Integer::sum);
              });
    }
    counts.replaceAll(
        (label, count) ->
            optionsWith.getOrDefault(label, 0) < options.size()
                ? wider(count, Count.OPTIONAL)
                : count);
    return counts;
  }

  private static Count wider(Count first, Count second) {
    return first.compareTo(second) >= 0 ? first : second;
  }
}
