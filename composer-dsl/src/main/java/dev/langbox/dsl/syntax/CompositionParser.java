package dev.langbox.dsl.syntax;

import dev.langbox.dsl.Place;
import java.util.ArrayList;
import java.util.List;

/** Reads one composition, from its name to its closing brace. */
final class CompositionParser {
  private final Cursor cursor;
  private final List<Lexeme> outers = new ArrayList<>();
  private final List<CompositionSyntax.Embedding> embeddings = new ArrayList<>();

  CompositionParser(Cursor cursor) {
    this.cursor = cursor;
  }

  CompositionSyntax composition() {
    Lexeme name = cursor.name("the composition's name");
    Damage damage = new Damage();
    FileParser.block(cursor, this::declaration, damage);
    return new CompositionSyntax(name, outers, embeddings, damage.any());
  }

  private void declaration() {
    Lexeme word = cursor.peek();
    if (cursor.accept("outer")) {
      Lexeme outer = cursor.name("a grammar's name");
      cursor.endDeclaration();
      outers.add(outer);
    } else if (cursor.accept("embed")) {
      embedding(word);
    } else {
      throw cursor.expected("'outer' or 'embed'");
    }
  }

  private void embedding(Lexeme word) {
    CompositionSyntax.RuleName inner = ruleName();
    cursor.expect("at");
    CompositionSyntax.RuleName host = ruleName();
    Place place = word.through(cursor.previous());
    boolean negated = cursor.accept("not");
    List<Lexeme> hint = negated || cursor.peek().is("starting") ? tokens("starting") : List.of();
    List<Lexeme> eager = cursor.peek().is("eagerly") ? tokens("eagerly") : List.of();
    cursor.endDeclaration();
    embeddings.add(
        new CompositionSyntax.Embedding(
            inner, host, hint, negated || hint.isEmpty(), eager, place));
  }

  /** Reads a clause of the form {@code word with A | "b"}. */
  private List<Lexeme> tokens(String word) {
    cursor.expect(word);
    cursor.expect("with");
    List<Lexeme> tokens = new ArrayList<>();
    do {
      tokens.add(cursor.symbol("a literal or a token's name"));
    } while (cursor.accept("|"));
    return tokens;
  }

  private CompositionSyntax.RuleName ruleName() {
    Lexeme grammar = cursor.name("a grammar's name");
    if (!cursor.accept(".")) {
      throw cursor.expected("'.' and a rule of " + grammar.shown());
    }
    return new CompositionSyntax.RuleName(grammar, cursor.name("a rule's name"));
  }
}
