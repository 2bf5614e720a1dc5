package dev.langbox.dsl.check;

import dev.langbox.dsl.syntax.Lexeme;
import dev.langbox.dsl.syntax.Problems;
import dev.langbox.dsl.syntax.RuleSyntax;
import dev.langbox.dsl.syntax.RuleSyntax.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An inherited rule, as {@code replace} and {@code extend} change its alternatives. */
final class AmendedRule {
  private final RuleSyntax rule;
  private final Problems problems;
  private final List<Option> options = new ArrayList<>();

  /** Where each named alternative stands among the options. */
  private final Map<String, Integer> positions = new HashMap<>();

  private final Set<String> replaced = new HashSet<>();
  private boolean plain;

  AmendedRule(RuleSyntax rule, Problems problems) {
    this.rule = rule;
    this.problems = problems;
    rule.options().forEach(this::append);
  }

  RuleSyntax result() {
    return new RuleSyntax(
        rule.name(), rule.form(), rule.parameters(), rule.flags(), List.copyOf(options));
  }

  void replace(Option option) {
    Lexeme name = option.name().orElseThrow();
    if (!replaced.add(name.text())) {
      problems.report(name, "'" + pathOf(name) + "' is already replaced");
    }
    Integer position = positions.get(name.text());
    if (position != null) {
      options.set(position, option);
    } else {
      problems.report(
          name,
          subject()
              + " has no alternative named "
              + name.shown()
              + Spelling.suggestion(name, positions.keySet().stream(), problems));
    }
  }

  /** Alternatives that clash only with each other are left to the checks of any rule. */
  void extend(RuleSyntax change) {
    checkRepeated(change.parameters(), rule.parameters(), "parameters");
    checkRepeated(change.flags(), rule.flags(), "flags");
    change.options().stream().filter(this::fits).toList().forEach(this::append);
  }

  private void checkRepeated(List<Lexeme> written, List<Lexeme> declared, String kind) {
    List<String> names = declared.stream().map(Lexeme::text).toList();
    if (!written.isEmpty() && !written.stream().map(Lexeme::text).toList().equals(names)) {
      problems.report(
          written.get(0),
          "'extend' cannot change the "
              + kind
              + " of "
              + subject()
              + "\nLeave them out, or replace the whole rule.");
    }
  }

  private boolean fits(Option option) {
    Lexeme name = option.name().orElse(null);
    if (name != null && plain) {
      problems.report(
          name,
          subject()
              + " has no named alternatives, so it cannot gain one"
              + "\nLeave out the name, or replace the whole rule.");
      return false;
    }
    if (name != null && positions.containsKey(name.text())) {
      problems.report(
          name,
          subject()
              + " already has the alternative "
              + name.shown()
              + "\nTo change it, write: replace "
              + pathOf(name)
              + " = ...;");
      return false;
    }
    return true;
  }

  private void append(Option option) {
    option.name().ifPresent(name -> positions.putIfAbsent(name.text(), options.size()));
    plain |= option.name().isEmpty() && option.bareName().isEmpty();
    options.add(option);
  }

  private String subject() {
    return "rule " + rule.name().shown();
  }

  private String pathOf(Lexeme alternative) {
    return rule.name().text() + "." + alternative.text();
  }
}
