package dev.langbox.dsl.syntax;

import dev.langbox.dsl.model.Place;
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
    List<Lexeme> hint = new ArrayList<>();
    boolean negated = cursor.accept("not");
    if (negated || cursor.peek().is("starting")) {
      cursor.expect("starting");
      cursor.expect("with");
      do {
        hint.add(cursor.symbol("a literal or a token's name"));
      } while (cursor.accept("|"));
    }
    cursor.endDeclaration();
    embeddings.add(
        new CompositionSyntax.Embedding(inner, host, hint, negated || hint.isEmpty(), place));
  }

  private CompositionSyntax.RuleName ruleName() {
    Lexeme grammar = cursor.name("a grammar's name");
    if (!cursor.accept(".")) {
      throw cursor.expected("'.' and a rule of " + grammar.shown());
    }
    return new CompositionSyntax.RuleName(grammar, cursor.name("a rule's name"));
  }
}
