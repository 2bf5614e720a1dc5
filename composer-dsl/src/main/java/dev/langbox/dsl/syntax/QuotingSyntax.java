package dev.langbox.dsl.syntax;

import dev.langbox.dsl.model.Quoting;
import java.util.List;

/** What a grammar declares about the content of its tokens, as written. */
public record QuotingSyntax(List<Delimiters> delimiters, List<Escaping> escapes) {
  /** A {@code quoted} declaration. */
  public record Delimiters(Lexeme token, Lexeme open, Lexeme close) {}

  /** One escape of an {@code escape} declaration, with the tokens that it holds for. */
  public record Escaping(List<Lexeme> tokens, Lexeme text, Quoting.Escape escape) {}
}
