package dev.langbox.dsl.syntax;

import dev.langbox.dsl.Place;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a token's declaration after its first word. The clauses may come in any order. */
final class TokenParser {
  private static final Set<String> CLAUSES =
      Set.of("style", "followed", "not", "until", "fence", "nested", "otherwise");

  private final Cursor cursor;

  /** Each clause's operand, by its first word. */
  private final Map<String, Lexeme> clauses = new HashMap<>();

  private boolean holdsAtEnd;

  TokenParser(Cursor cursor) {
    this.cursor = cursor;
  }

  TokenSyntax token(boolean skipped) {
    Lexeme name = cursor.name("a name");
    cursor.expect("=");
    Lexeme pattern = pattern(cursor);
    while (CLAUSES.stream().anyMatch(cursor.peek()::is) && !Landmarks.atDefinition(cursor)) {
      Lexeme word = cursor.next();
      if (clauses.putIfAbsent(word.text(), operand(word)) != null) {
        cursor.report(word.place(), "token " + name.shown() + " already has " + word.shown());
      }
    }
    Place definition = pattern.through(cursor.previous());
    cursor.endDeclaration();
    return new TokenSyntax(
        name,
        definition,
        pattern,
        skipped,
        clause("style").map(Lexeme::text).orElse(""),
        clause("followed"),
        holdsAtEnd,
        clause("not"),
        clause("until"),
        clause("fence"),
        clause("nested"),
        clause("otherwise"));
  }

  private Lexeme operand(Lexeme word) {
    return switch (word.text()) {
      case "style" -> cursor.name("the style's name");
      case "otherwise" -> cursor.symbol("a token");
      case "nested" -> word;
      case "followed" -> context();
      case "not" -> {
        cursor.expect("followed");
        cursor.expect("by");
        yield pattern(cursor);
      }
      default -> pattern(cursor);
    };
  }

  private Lexeme context() {
    cursor.expect("by");
    Lexeme context = pattern(cursor);
    if (cursor.peek().is("or") && !Landmarks.atDefinition(cursor)) {
      cursor.next();
      cursor.expect("end");
      holdsAtEnd = true;
    }
    return context;
  }

  static Lexeme pattern(Cursor cursor) {
    return cursor.peek().isLiteral()
        ? cursor.next()
        : cursor.expect(Lexeme.Kind.PATTERN, "a literal or a pattern such as /[a-z]+/");
  }

  private Optional<Lexeme> clause(String word) {
    return Optional.ofNullable(clauses.get(word));
  }
}
