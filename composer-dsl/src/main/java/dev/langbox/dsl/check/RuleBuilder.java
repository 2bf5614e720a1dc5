package dev.langbox.dsl.check;

import dev.langbox.dsl.Place;
import dev.langbox.dsl.model.Alternative;
import dev.langbox.dsl.model.Rule;
import dev.langbox.dsl.model.Term;
import dev.langbox.dsl.syntax.Lexeme;
import dev.langbox.dsl.syntax.Problems;
import dev.langbox.dsl.syntax.RuleSyntax;
import dev.langbox.dsl.syntax.RuleSyntax.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decides each rule's form, plain or with alternatives, and builds it. */
final class RuleBuilder {
  private final Scope scope;
  private final Problems problems;
  private final TermBuilder terms;

  private RuleBuilder(Scope scope, Problems problems) {
    this.scope = scope;
    this.problems = problems;
    this.terms = new TermBuilder(scope, problems);
  }

  /** Returns the rules that are not inline. */
  static List<Rule> build(Scope scope, Problems problems) {
    RuleBuilder builder = new RuleBuilder(scope, problems);
    List<Rule> rules = new ArrayList<>();
    for (RuleSyntax rule : scope.grammar().rules()) {
      if (scope.findRule(rule.name().text()).orElseThrow() != rule) {
        // A second declaration is left out, but the names in it are still checked.
        builder.terms.body(rule);
      } else if (rule.inline()) {
        rule.options().forEach(builder::checkInline);
      } else {
        rules.add(new Rule(rule.name().text(), builder.alternatives(rule), rule.name().place()));
      }
    }
    new Derivations(rules, problems).check(builder.terms.repeatedParts());
    return List.copyOf(rules);
  }

  private void checkInline(Option option) {
    option
        .name()
        .ifPresent(name -> problems.report(name, "an inline rule cannot name its alternatives"));
    option
        .precedence()
        .ifPresent(level -> problems.report(level, "an inline rule cannot take a precedence"));
  }

  private List<Alternative> alternatives(RuleSyntax rule) {
    List<Option> options = rule.options();
    if (options.stream().noneMatch(option -> option.name().isPresent())
        && !options.stream().allMatch(option -> passedRule(option).isPresent())) {
      return List.of(plain(rule));
    }
    Set<String> named = new HashSet<>();
    Set<String> passed = new HashSet<>();
    List<Alternative> alternatives = new ArrayList<>();
    for (Option option : options) {
      Optional<Lexeme> target = passedRule(option);
      if (target.isPresent()) {
        checkNew(rule, target.get(), passed);
        alternatives.add(new Alternative.Passed(target.get().text(), target.get().place()));
      } else if (option.name().isPresent()) {
        Lexeme name = option.name().get();
        checkNew(rule, name, named);
        alternatives.add(built(name.text(), terms.build(option.body()), option, name.place()));
      } else {
        reportUnnamed(rule, option);
        alternatives.add(built("", terms.build(option.body()), option, option.body().place()));
      }
    }
    return List.copyOf(alternatives);
  }

  private Optional<Lexeme> passedRule(Option option) {
    return option
        .bareName()
        .filter(name -> scope.findRule(name.text()).filter(rule -> !rule.inline()).isPresent());
  }

  private void checkNew(RuleSyntax rule, Lexeme name, Set<String> seen) {
    if (!seen.add(name.text())) {
      problems.report(
          name, "rule " + rule.name().shown() + " already has the alternative " + name.shown());
    }
  }

  private void reportUnnamed(RuleSyntax rule, Option option) {
    boolean mayBeMisspeltRule =
        option
            .bareName()
            .filter(name -> !scope.isToken(name) && scope.findRule(name.text()).isEmpty())
            .isPresent();
    if (!mayBeMisspeltRule) {
      problems.report(
          option.body().place(),
          "this alternative needs a name, since others of "
              + rule.name().shown()
              + " have one\nOnly the bare name of a rule that is not inline may go without.");
    }
  }

  private Alternative plain(RuleSyntax rule) {
    List<Option> options = rule.options();
    if (options.size() > 1) {
      String message = "only a named alternative, or a rule's only one, can take a precedence";
      options.forEach(
          option -> option.precedence().ifPresent(level -> problems.report(level, message)));
    }
    return built("", terms.body(rule), options.get(0), rule.name().place());
  }

  private Alternative built(String name, Term body, Option option, Place place) {
    Optional<String> precedence = option.precedence().map(scope::nameOf);
    return new Alternative.Built(name, body, Fields.of(body), precedence, place);
  }
}
