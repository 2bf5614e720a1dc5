package dev.langbox.dsl.model;

import java.util.List;
import java.util.Optional;

/** A part of an alternative. Labels sit on symbols only; the empty label means none. */
public sealed interface Term {
  /** A token that is not skipped, by its {@link TokenType#name() name}. */
  record TokenRef(String name, String label) implements Term {}

  /** A rule. Those of its flags that are not listed are off. */
  record RuleRef(String name, String label, List<Flag> flags) implements Term {
    /** Refers to a rule, and sets none of its flags. */
    public RuleRef(String name, String label) {
      this(name, label, List.of());
    }
  }

  /** The body, under a condition. */
  record Conditional(Condition condition, Term body) implements Term {}

  /** Each part in turn; with no parts, nothing. */
  record Sequence(List<Term> parts) implements Term {}

  /** Any one of two or more options. */
  record Choice(List<Term> options) implements Term {}

  /** The body, or nothing. {@code X*} is a {@code Maybe} of a {@code Repeat}. */
  record Maybe(Term body) implements Term {}

  /**
   * One or more elements, which cannot be empty.
   *
   * @param separator what stands between elements; it has no labels and cannot be empty
   */
  record Repeat(Term element, Optional<Term> separator) implements Term {}
}
