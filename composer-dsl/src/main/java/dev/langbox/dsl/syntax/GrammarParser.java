package dev.langbox.dsl.syntax;

import dev.langbox.dsl.model.PrecedenceLevel.Associativity;
import dev.langbox.dsl.syntax.Lexeme.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads one grammar, from its name to its closing brace. */
final class GrammarParser {
  private final Cursor cursor;
  private final Damage damage = new Damage();
  private final List<GrammarSyntax.Definition> tokens = new ArrayList<>();
  private final List<GrammarSyntax.Definition> fragments = new ArrayList<>();
  private final List<GrammarSyntax.StandIn> standIns = new ArrayList<>();
  private final List<Lexeme> splits = new ArrayList<>();
  private final List<GrammarSyntax.Level> levels = new ArrayList<>();
  private final List<RuleSyntax> rules = new ArrayList<>();
  private final List<Lexeme> entries = new ArrayList<>();
  private final List<GrammarSyntax.Conflict> conflicts = new ArrayList<>();
  private boolean ignoresCase;
  private boolean hasPrecedence;

  GrammarParser(Cursor cursor) {
    this.cursor = cursor;
  }

  GrammarSyntax grammar() {
    Lexeme name = cursor.name("the grammar's name");
    FileParser.block(cursor, this::declaration, damage);
    return new GrammarSyntax(
        name,
        ignoresCase,
        tokens,
        fragments,
        standIns,
        splits,
        levels,
        rules,
        entries,
        conflicts,
        damage);
  }

  private void declaration() {
    if (cursor.peek().isName() && cursor.peek(1).is("=")) {
      rules.add(new RuleParser(cursor).rule(false));
      return;
    }
    Lexeme word = cursor.name("a rule or a declaration");
    switch (word.text()) {
      case "token", "skip" -> tokens.add(definition(word));
      case "fragment" -> fragments.add(definition(word));
      case "inline" -> rules.add(new RuleParser(cursor).rule(true));
      case "ignore" -> ignoreCase();
      case "soft", "fallback" -> standIn(word.is("fallback"));
      case "split" -> splits.addAll(literals());
      case "precedence" -> precedence(word);
      case "entry" -> entries.addAll(commaSeparated(() -> cursor.name("a rule's name")));
      case "conflict" -> conflict(word);
      default ->
          throw cursor.peek().isName() && cursor.peek(1).is("=")
              ? cursor.fail(
                  word.place(),
                  "expected 'token', 'skip', 'fragment' or 'inline', but found " + word.shown())
              : cursor.expected("'=' after " + word.shown());
    }
  }

  private GrammarSyntax.Definition definition(Lexeme word) {
    Lexeme name = cursor.name("a name");
    cursor.expect("=");
    Lexeme pattern = cursor.expect(Kind.PATTERN, "a pattern such as /[a-z]+/");
    boolean styled = !word.is("fragment") && cursor.accept("style");
    String style = styled ? cursor.name("the style's name").text() : "";
    cursor.endDeclaration();
    return new GrammarSyntax.Definition(name, pattern, word.is("skip"), style);
  }

  private void ignoreCase() {
    ignoresCase = true;
    cursor.expect("case");
    cursor.endDeclaration();
  }

  private void standIn(boolean fallback) {
    Lexeme token = cursor.name("a token's name");
    cursor.expect(":");
    standIns.add(new GrammarSyntax.StandIn(token, fallback, literals()));
  }

  private List<Lexeme> literals() {
    List<Lexeme> literals = new ArrayList<>();
    do {
      literals.add(cursor.expect(Kind.LITERAL, "a literal"));
    } while (cursor.peek().isLiteral());
    cursor.endDeclaration();
    return literals;
  }

  private void precedence(Lexeme word) {
    if (hasPrecedence) {
      cursor.report(word.place(), "a grammar has only one precedence block");
    }
    hasPrecedence = true;
    if (!cursor.accept("{")) {
      cursor.reportExpected("'{'");
    }
    while (!cursor.accept("}")) {
      if (cursor.atEnd() || (Landmarks.atDeclaration(cursor) && !Landmarks.atLevel(cursor))) {
        cursor.reportExpected("'}'");
        return;
      }
      cursor.attempt(this::level, damage, () -> cursor.previous().is(";") || atEndOfLevel());
    }
  }

  private void level() {
    Associativity associativity;
    if (cursor.accept("left")) {
      associativity = Associativity.LEFT;
    } else if (cursor.accept("right")) {
      associativity = Associativity.RIGHT;
    } else if (cursor.accept("nonassoc")) {
      associativity = Associativity.NONASSOC;
    } else {
      throw cursor.expected("'left', 'right' or 'nonassoc'");
    }
    List<Lexeme> names = new ArrayList<>();
    do {
      names.add(cursor.symbol("a literal or a name"));
    } while (cursor.peek().isSymbol() && !Landmarks.atLevel(cursor));
    cursor.endDeclaration();
    levels.add(new GrammarSyntax.Level(associativity, names));
  }

  private boolean atEndOfLevel() {
    return cursor.peek().is("}") || Landmarks.atDeclaration(cursor);
  }

  private void conflict(Lexeme word) {
    List<GrammarSyntax.Party> parties = commaSeparated(this::party);
    conflicts.add(new GrammarSyntax.Conflict(parties, word.through(cursor.previous())));
  }

  private GrammarSyntax.Party party() {
    Lexeme rule = cursor.name("a rule's name");
    return new GrammarSyntax.Party(
        rule,
        cursor.accept(".") ? Optional.of(cursor.name("an alternative's name")) : Optional.empty());
  }

  private <T> List<T> commaSeparated(Supplier<T> parser) {
    List<T> items = new ArrayList<>();
    do {
      items.add(parser.get());
    } while (cursor.accept(","));
    cursor.endDeclaration();
    return items;
  }
}
