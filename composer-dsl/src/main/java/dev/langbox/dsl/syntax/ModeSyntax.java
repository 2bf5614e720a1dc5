package dev.langbox.dsl.syntax;

import dev.langbox.dsl.Place;
import dev.langbox.dsl.model.Mode;
import java.util.List;
import java.util.Optional;

/**
 * A {@code mode} block, or the like declarations that stand outside any.
 *
 * @param place the mode's name or, outside any block, the grammar's
 * @param uses the tokens that {@code use} lists
 */
public record ModeSyntax(
    String name,
    Place place,
    Optional<Lexeme> included,
    List<TokenSyntax> tokens,
    List<Lexeme> uses,
    List<Transition> transitions) {

  /** What an {@code on} declaration says of one token. */
  public record Transition(Lexeme token, Mode.Change change, Optional<Lexeme> target) {}
}
