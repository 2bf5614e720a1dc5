package dev.langbox.dsl.syntax;

import dev.langbox.dsl.Place;
import dev.langbox.dsl.model.Condition;
import java.util.List;
import java.util.Optional;

/** A part of an alternative, as written. */
public sealed interface TermSyntax {
  /** Where it is written. */
  Place place();

  /** A literal, or a name with what it gives to its rule, as in {@code Name<arguments>[flags]}. */
  record Symbol(Lexeme lexeme, List<TermSyntax> arguments, List<FlagSyntax> flags, Place place)
      implements TermSyntax {}

  /** {@code [+A, ~B]}, which applies to the rest of its sequence. */
  record Guard(List<FlagSyntax> flags, Place place) implements TermSyntax {}

  /** {@code [not starting with a | B]}, which applies to the rest of its sequence. */
  record NotStarting(List<Lexeme> symbols, Place place) implements TermSyntax {}

  /** {@code [same line]} and its like, which applies to the next token. */
  record Spacing(Condition.Spacing spacing, Place place) implements TermSyntax {}

  /** The start of a {@code terminator}'s body, with the tokens after {@code or before}. */
  record Supplied(List<Lexeme> closers, Place place) implements TermSyntax {}

  /** Returns whether this is said of the terms after it, and reads no text itself. */
  default boolean isCondition() {
    return this instanceof Guard
        || this instanceof NotStarting
        || this instanceof Spacing
        || this instanceof Supplied;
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
