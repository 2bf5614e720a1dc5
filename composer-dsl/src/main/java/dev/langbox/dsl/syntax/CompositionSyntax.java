package dev.langbox.dsl.syntax;

import dev.langbox.dsl.Place;
import java.util.List;

/**
 * A composition, as written.
 *
 * @param outers each grammar declared to be the outer one; there should be one
 * @param damaged whether a declaration was dropped for a syntax error
 */
public record CompositionSyntax(
    Lexeme name, List<Lexeme> outers, List<Embedding> embeddings, boolean damaged) {

  /** {@code Grammar.Rule}. */
  public record RuleName(Lexeme grammar, Lexeme rule) {
    /** Returns it as written. */
    public String text() {
      return grammar.text() + "." + rule.text();
    }
  }

  /** An {@code embed} declaration. With no hint, it excludes an empty list. */
  public record Embedding(
      RuleName inner,
      RuleName host,
      List<Lexeme> hint,
      boolean hintExcludes,
      List<Lexeme> eager,
      Place place) {}
}
