package dev.langbox.dsl.model;

import java.util.List;

/**
 * How the content of a token is read: a {@code quoted} declaration with its escapes.
 *
 * @param open what the token has before its content
 * @param close what it has after
 * @param escapes as declared; where several match, the longest wins
 */
public record Quoting(String open, String close, List<Escape> escapes) {
  /** Text in a token that stands for other text. */
  public sealed interface Escape {}

  /** An escape with a fixed meaning, which may be empty. */
  public record Literal(String text, String meaning) implements Escape {}

  /** A prefix and as many digits as keep within the bounds; it means the code point they spell. */
  public record Numeric(String prefix, int radix, int minDigits, int maxDigits, int maxValue)
      implements Escape {}
}
