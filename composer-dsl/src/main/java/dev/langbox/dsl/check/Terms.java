package dev.langbox.dsl.check;

import dev.langbox.dsl.model.Term;
import java.util.ArrayList;
import java.util.List;

/** Operations on finished terms. Their depth is limited, so these may recurse. */
final class Terms {
  private Terms() {}

  /** Returns the terms in a row, with nested rows flattened; one term stands for itself. */
  static Term sequence(List<Term> terms) {
    List<Term> parts = new ArrayList<>();
    for (Term term : terms) {
      parts.addAll(term instanceof Term.Sequence nested ? nested.parts() : List.of(term));
    }
    return parts.size() == 1 ? parts.get(0) : new Term.Sequence(List.copyOf(parts));
  }

  /** Returns a choice, with nested choices flattened; one term stands for itself. */
  static Term choice(List<Term> terms) {
    List<Term> options = new ArrayList<>();
    for (Term term : terms) {
      options.addAll(term instanceof Term.Choice nested ? nested.options() : List.of(term));
    }
    return options.size() == 1 ? options.get(0) : new Term.Choice(List.copyOf(options));
  }

  static List<Term> children(Term term) {
    if (term instanceof Term.Sequence sequence) {
      return sequence.parts();
    } else if (term instanceof Term.Choice choice) {
      return choice.options();
    } else if (term instanceof Term.Maybe maybe) {
      return List.of(maybe.body());
    } else if (term instanceof Term.Repeat repeat) {
      return repeat.separator().isPresent()
          ? List.of(repeat.element(), repeat.separator().get())
          : List.of(repeat.element());
    }
    return List.of();
  }

  /** Returns a term and all the terms inside it, in the order written. */
  static List<Term> all(Term term) {
    List<Term> all = new ArrayList<>();
    collect(term, all);
    return all;
  }

  private static void collect(Term term, List<Term> all) {
    all.add(term);
    for (Term child : children(term)) {
      collect(child, all);
    }
  }

  static int depth(Term term) {
    int deepest = 0;
    for (Term child : children(term)) {
      deepest = Math.max(deepest, depth(child));
    }
    return 1 + deepest;
  }

  /** Returns a symbol's label; for any other term, the empty label. */
  static String label(Term term) {
    if (term instanceof Term.TokenRef token) {
      return token.label();
    }
    return term instanceof Term.RuleRef rule ? rule.label() : "";
  }

  static boolean hasLabels(Term term) {
    return all(term).stream().anyMatch(inner -> !label(inner).isEmpty());
  }

  /** Returns a term with a label on each symbol, separators aside. */
  static Term labelled(Term term, String label) {
    if (term instanceof Term.TokenRef token) {
      return new Term.TokenRef(token.name(), label);
    } else if (term instanceof Term.RuleRef rule) {
      return new Term.RuleRef(rule.name(), label);
    } else if (term instanceof Term.Maybe maybe) {
      return new Term.Maybe(labelled(maybe.body(), label));
    } else if (term instanceof Term.Repeat repeat) {
      return new Term.Repeat(labelled(repeat.element(), label), repeat.separator());
    }
    List<Term> children = new ArrayList<>();
    for (Term child : children(term)) {
      children.add(labelled(child, label));
    }
    return term instanceof Term.Choice ? choice(children) : sequence(children);
  }
}
