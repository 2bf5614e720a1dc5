package dev.langbox.dsl.check;

import dev.langbox.dsl.model.Alternative;
import dev.langbox.dsl.model.DeclaredConflict;
import dev.langbox.dsl.model.Grammar;
import dev.langbox.dsl.model.Mode;
import dev.langbox.dsl.model.Rule;
import dev.langbox.dsl.model.TokenType;
import dev.langbox.dsl.syntax.GrammarSyntax;
import dev.langbox.dsl.syntax.Lexeme;
import dev.langbox.dsl.syntax.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A grammar's model, with the scope in which compositions look up its names. */
final class CheckedGrammar {
  private final String packageName;
  private final Problems problems;
  private final Scope scope;
  private final Quotings quotings;
  private final Grammar model;

  CheckedGrammar(String packageName, GrammarSyntax syntax, Problems problems) {
    this.packageName = packageName;
    this.problems = problems;
    this.scope = new Scope(syntax, problems);
    this.quotings = new Quotings(scope, problems);
    List<Rule> rules = RuleBuilder.build(scope, problems);
    if (syntax.rules().isEmpty()
        && syntax.tokens().isEmpty()
        && syntax.fragments().isEmpty()
        && !syntax.damage().any()) {
      problems.report(syntax.name(), "grammar " + syntax.name().shown() + " needs a rule");
    }
    List<TokenType> tokens = TokenBuilder.build(scope, problems);
    List<Mode> modes =
        Sizes.check(scope, problems) ? ModeBuilder.build(scope, tokens, problems) : List.of();
    this.model =
        new Grammar(
            syntax.name().text(),
            tokens,
            syntax.hasContextualTokens(),
            modes,
            modes.stream().findFirst().flatMap(main -> Layouts.build(scope, main, problems)),
            rules,
            entries(rules),
            Precedences.build(scope, problems),
            conflicts(rules),
            Descriptions.build(scope, problems),
            syntax.name().place());
  }

  Grammar model() {
    return model;
  }

  Scope scope() {
    return scope;
  }

  Quotings quotings() {
    return quotings;
  }

  String qualifiedName() {
    return packageName + "." + model.name();
  }

  private List<String> entries(List<Rule> rules) {
    Set<String> entries = new LinkedHashSet<>();
    rules.stream().limit(1).forEach(start -> entries.add(start.name()));
    Map<String, String> modes = new HashMap<>();
    for (GrammarSyntax.Entry written : scope.grammar().entries()) {
      Lexeme entry = written.rule();
      String mode = written.mode().map(Lexeme::text).orElse(Mode.MAIN);
      String earlier = modes.putIfAbsent(entry.text(), mode);
      if (earlier != null) {
        String clash = earlier.equals(mode) ? "" : ", which starts in the mode '" + earlier + "'";
        problems.report(entry, entry.shown() + " is already an entry" + clash);
      } else if (scope.rule(entry, "be an entry").isPresent()) {
        entries.add(entry.text());
      }
    }
    return List.copyOf(entries);
  }

  private List<DeclaredConflict> conflicts(List<Rule> rules) {
    Set<String> alternatives = new HashSet<>();
    for (Rule rule : rules) {
      for (Alternative alternative : rule.alternatives()) {
        if (alternative instanceof Alternative.Built built) {
          alternatives.add(rule.kindOf(built));
        }
      }
    }
    List<DeclaredConflict> conflicts = new ArrayList<>();
    for (GrammarSyntax.Conflict conflict : scope.grammar().conflicts()) {
      Set<String> parties = new LinkedHashSet<>();
      for (GrammarSyntax.Party party : conflict.parties()) {
        if (scope.grammar().origin().isInherited(conflict.place())) {
          // It was checked where it is written, and is harmless if it has been replaced.
          parties.add(party.text());
        } else {
          addParty(party, alternatives, parties);
        }
      }
      conflicts.add(new DeclaredConflict(List.copyOf(parties), conflict.place()));
    }
    return List.copyOf(conflicts);
  }

  private void addParty(GrammarSyntax.Party party, Set<String> alternatives, Set<String> parties) {
    Lexeme rule = party.rule();
    if (scope.rule(rule, "be named in a conflict").isEmpty()) {
      return;
    }
    Lexeme last = party.alternative().orElse(rule);
    String name = party.text();
    if (!parties.add(name)) {
      problems.report(rule.through(last), "this conflict already names '" + name + "'");
    } else if (party.alternative().isPresent()
        && !alternatives.contains(name)
        && !scope.grammar().damage().mayDeclare(last.text())) {
      String prefix = rule.text() + ".";
      Stream<String> known =
          alternatives.stream()
              .filter(other -> other.startsWith(prefix))
              .map(other -> other.substring(prefix.length()));
      problems.report(
          last,
          "rule "
              + rule.shown()
              + " has no alternative named "
              + last.shown()
              + Spelling.suggestion(last, known, problems));
    }
  }
}
