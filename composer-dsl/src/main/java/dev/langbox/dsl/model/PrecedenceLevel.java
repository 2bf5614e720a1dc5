package dev.langbox.dsl.model;

import java.util.List;

/**
 * One line of a {@code precedence} block.
 *
 * @param names token names, and names that only alternatives refer to
 */
public record PrecedenceLevel(Associativity associativity, List<String> names) {
  /** How equal levels group. */
  public enum Associativity {
    LEFT,
    RIGHT,
    NONASSOC
  }
}
