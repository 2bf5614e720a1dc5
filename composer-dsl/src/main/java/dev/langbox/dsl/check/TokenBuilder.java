package dev.langbox.dsl.check;

import dev.langbox.dsl.model.Regex;
import dev.langbox.dsl.model.TokenType;
import dev.langbox.dsl.pattern.Measured;
import dev.langbox.dsl.syntax.GrammarSyntax;
import dev.langbox.dsl.syntax.Lexeme;
import dev.langbox.dsl.syntax.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Builds a grammar's token types: its literals, then its patterns. */
final class TokenBuilder {
  private final Scope scope;
  private final Problems problems;
  private final Map<String, TokenType.StandIn> standIns = new HashMap<>();
  private final Map<String, List<String>> splits = new HashMap<>();

  private TokenBuilder(Scope scope, Problems problems) {
    this.scope = scope;
    this.problems = problems;
  }

  static List<TokenType> build(Scope scope, Problems problems) {
    TokenBuilder builder = new TokenBuilder(scope, problems);
    scope.grammar().standIns().forEach(builder::addStandIns);
    scope.grammar().splits().forEach(builder::addSplit);
    List<TokenType> tokens = new ArrayList<>();
    scope.literals().forEach(literal -> tokens.add(builder.literal(literal)));
    Patterns patterns = new Patterns(scope.grammar(), problems);
    for (GrammarSyntax.Definition token : scope.grammar().tokens()) {
      patterns.of(token).ifPresent(regex -> tokens.add(declared(token, regex)));
    }
    return List.copyOf(tokens);
  }

  private void addStandIns(GrammarSyntax.StandIn declaration) {
    String token = scope.token(declaration.token(), "be a keyword's second reading").orElse("");
    TokenType.StandIn standIn = new TokenType.StandIn(token, declaration.fallback());
    for (Lexeme literal : declaration.literals()) {
      if (standIns.putIfAbsent(scope.nameOf(literal), standIn) != null) {
        problems.report(literal, literal.shown() + " is already a soft or fallback keyword");
      }
    }
  }

  private void addSplit(Lexeme literal) {
    String text = literal.text();
    if (text.isEmpty() || scope.token(literal, "be split").isEmpty()) {
      return;
    }
    int cut = text.offsetByCodePoints(0, 1);
    Optional<String> head = scope.findLiteral(text.substring(0, cut));
    Optional<String> rest = scope.findLiteral(text.substring(cut));
    String refusal = "cannot split " + literal.shown() + ": ";
    if (cut == text.length()) {
      problems.report(literal, refusal + "it is only one character");
    } else if (head.isEmpty()) {
      problems.report(literal, refusal + "its first character is no literal of the grammar");
    } else if (rest.isEmpty()) {
      problems.report(
          literal, refusal + "what follows its first character is no literal of the grammar");
    } else if (splits.put(scope.nameOf(literal), List.of(head.get(), rest.get())) != null) {
      problems.report(literal, literal.shown() + " is already split");
    }
  }

  private TokenType literal(Lexeme literal) {
    String name = scope.nameOf(literal);
    boolean word = !literal.text().isEmpty() && Character.isLetter(literal.text().codePointAt(0));
    return new TokenType(
        name,
        Measured.literal(literal.text(), scope.grammar().ignoresCase()),
        false,
        word ? "keyword" : "punctuation",
        Optional.ofNullable(standIns.get(name)),
        splits.getOrDefault(name, List.of()),
        literal.place());
  }

  private static TokenType declared(GrammarSyntax.Definition token, Regex regex) {
    return new TokenType(
        token.name().text(),
        regex,
        token.skipped(),
        token.style(),
        Optional.empty(),
        List.of(),
        token.name().place());
  }
}
