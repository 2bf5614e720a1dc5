package dev.langbox.dsl.syntax;

import dev.langbox.dsl.Place;
import java.util.List;
import java.util.Optional;

/** A part of an alternative, as written. */
public sealed interface TermSyntax {
  /** Where it is written. */
  Place place();

  /** A name or a literal. */
  record Symbol(Lexeme lexeme) implements TermSyntax {
    @Override
    public Place place() {
      return lexeme.place();
    }
  }

  /** {@code label:body}. */
  record Labelled(Lexeme label, TermSyntax body, Place place) implements TermSyntax {}

  /** Any number of terms in a row. */
  record Sequence(List<TermSyntax> parts, Place place) implements TermSyntax {}

  /** One or more options in parentheses. */
  record Group(List<TermSyntax> options, Place place) implements TermSyntax {}

  /** {@code body?}, and the outer half of {@code body*}. */
  record Maybe(TermSyntax body, Place place) implements TermSyntax {}

  /** {@code element+}, or a list with a separator. */
  record Repeat(TermSyntax element, Optional<TermSyntax> separator, Place place)
      implements TermSyntax {}
}
