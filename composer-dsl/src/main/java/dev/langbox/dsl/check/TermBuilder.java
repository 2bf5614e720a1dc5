package dev.langbox.dsl.check;

import dev.langbox.dsl.Place;
import dev.langbox.dsl.model.Term;
import dev.langbox.dsl.syntax.Lexeme;
import dev.langbox.dsl.syntax.Problems;
import dev.langbox.dsl.syntax.RuleSyntax;
import dev.langbox.dsl.syntax.TermSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Resolves the names in terms, writes out inline rules, and moves labels onto symbols. */
final class TermBuilder {
  /** The terms that inline rules may add to a grammar. It stops rules that double at each step. */
  private static final int MAX_INLINED = 1_000_000;

  /** How deep a written-out inline rule may be, so that later stages can recurse over terms. */
  private static final int MAX_DEPTH = 200;

  /** Stands for a symbol with a mistake. As a token, it gives later checks no cause to complain. */
  private static final Term UNRESOLVED = new Term.TokenRef("", "");

  /** A term that must not match the empty text, which is known only once all rules are built. */
  record RepeatedPart(Term term, Place place, String role) {}

  private record Expansion(Term term, int size) {}

  private final Scope scope;
  private final Problems problems;
  private final Map<String, Expansion> expansions = new HashMap<>();
  private final List<RepeatedPart> repeatedParts = new ArrayList<>();
  private int inlined;
  private boolean overLimit;

  TermBuilder(Scope scope, Problems problems) {
    this.scope = scope;
    this.problems = problems;
    List<String> inlineRules =
        scope.rules().stream().filter(RuleSyntax::inline).map(rule -> rule.name().text()).toList();
    for (Graph.Component component : Graph.components(inlineRules, this::references)) {
      RuleSyntax first = scope.findRule(component.first()).orElseThrow();
      if (component.cyclic()) {
        problems.report(
            first.name(),
            "inline rule " + first.name().shown() + " refers to itself" + component.through());
        component.members().forEach(member -> body(scope.findRule(member).orElseThrow()));
      } else {
        prepare(first);
      }
    }
  }

  List<RepeatedPart> repeatedParts() {
    return repeatedParts;
  }

  /** Returns the choice between all of a rule's alternatives. */
  Term body(RuleSyntax rule) {
    return Terms.choice(rule.options().stream().map(option -> build(option.body())).toList());
  }

  Term build(TermSyntax syntax) {
    if (syntax instanceof TermSyntax.Symbol symbol) {
      return symbol(symbol.lexeme());
    } else if (syntax instanceof TermSyntax.Labelled labelled) {
      return labelled(labelled);
    } else if (syntax instanceof TermSyntax.Sequence sequence) {
      return Terms.sequence(buildAll(sequence.parts()));
    } else if (syntax instanceof TermSyntax.Group group) {
      return Terms.choice(buildAll(group.options()));
    } else if (syntax instanceof TermSyntax.Maybe maybe) {
      return new Term.Maybe(build(maybe.body()));
    }
    TermSyntax.Repeat repeat = (TermSyntax.Repeat) syntax;
    Term element = build(repeat.element());
    repeatedParts.add(new RepeatedPart(element, repeat.element().place(), "element"));
    return new Term.Repeat(element, repeat.separator().map(this::separator));
  }

  private List<Term> buildAll(List<TermSyntax> syntaxes) {
    List<Term> terms = new ArrayList<>();
    for (TermSyntax syntax : syntaxes) {
      terms.add(build(syntax));
    }
    return terms;
  }

  private List<String> references(String rule) {
    return scope.findRule(rule).orElseThrow().names();
  }

  private void prepare(RuleSyntax rule) {
    Term body = body(rule);
    if (Terms.depth(body) > MAX_DEPTH) {
      reportLimit(rule.name(), "written out, this rule nests more than " + MAX_DEPTH + " deep");
    }
    expansions.put(rule.name().text(), new Expansion(body, Terms.all(body).size()));
  }

  private Term symbol(Lexeme symbol) {
    Optional<RuleSyntax> rule = symbol.isName() ? scope.findRule(symbol.text()) : Optional.empty();
    if (rule.isPresent()) {
      return rule.get().inline() ? expand(symbol) : new Term.RuleRef(symbol.text(), "");
    }
    if (!scope.isToken(symbol)) {
      scope.reportUnknownSymbol(symbol);
      return UNRESOLVED;
    }
    Optional<String> token = scope.token(symbol, "stand in a rule");
    return token.isPresent() ? new Term.TokenRef(token.get(), "") : UNRESOLVED;
  }

  private Term expand(Lexeme name) {
    Expansion expansion = expansions.get(name.text());
    if (expansion == null || overLimit) {
      return UNRESOLVED;
    }
    inlined += expansion.size();
    if (inlined > MAX_INLINED) {
      reportLimit(
          name, "written out, the inline rules come to more than " + MAX_INLINED + " terms");
    }
    return expansion.term();
  }

  private void reportLimit(Lexeme where, String message) {
    if (!overLimit) {
      problems.report(where, message);
    }
    overLimit = true;
  }

  private Term labelled(TermSyntax.Labelled syntax) {
    Term body = build(syntax.body());
    if (Terms.hasLabels(body)) {
      problems.report(
          syntax.label(),
          "label " + syntax.label().shown() + " is on a term that has labels inside");
    }
    return Terms.labelled(body, syntax.label().text());
  }

  private Term separator(TermSyntax syntax) {
    Term separator = build(syntax);
    repeatedParts.add(new RepeatedPart(separator, syntax.place(), "separator"));
    if (!Terms.hasLabels(separator)) {
      return separator;
    }
    problems.report(syntax.place(), "a separator cannot have a label");
    return UNRESOLVED;
  }
}
