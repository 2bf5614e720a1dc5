package dev.langbox.dsl.syntax;

import dev.langbox.dsl.model.Quoting;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a grammar declares about the content of its tokens, as written. */
public record QuotingSyntax(List<Delimiters> delimiters, List<Escaping> escapes) {
  /**
   * Returns these with those of a grammar that extends this one, whose quotings replace a token's.
   */
  public QuotingSyntax extendedBy(QuotingSyntax own) {
    Set<String> replaced = new HashSet<>();
    own.delimiters.forEach(declared -> replaced.add(declared.token.text()));
    Predicate<Lexeme> isKept = token -> !replaced.contains(token.text());
    Stream<Escaping> kept =
        escapes.stream()
            .map(
                old ->
                    new Escaping(
                        old.tokens.stream().filter(isKept).toList(), old.text, old.escape));
    return new QuotingSyntax(
        Stream.concat(
                delimiters.stream().filter(old -> isKept.test(old.token)), own.delimiters.stream())
            .toList(),
        Stream.concat(kept, own.escapes.stream()).toList());
  }

  /** A {@code quoted} declaration, which may list escapes in place of the token's. */
  public record Delimiters(
      Lexeme token, Lexeme open, Lexeme close, Optional<List<Escaping>> escapes) {}

  /** One escape of an {@code escape} declaration, with the tokens that it holds for. */
  public record Escaping(List<Lexeme> tokens, Lexeme text, Quoting.Escape escape) {}
}
