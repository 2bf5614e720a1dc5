package dev.langbox.dsl.model;

import java.util.List;

/**
 * One way to read the content of a token: a {@code quoted} declaration with its escapes.
 *
 * @param open what stands before the content
 * @param close what stands after
 * @param escapes as declared; where several match, the longest wins
 */
public record Quoting(Form form, String open, String close, List<Escape> escapes) {
  /** What the delimiters are. */
  public enum Form {
    /** The texts that start and end the token. */
    LITERALS,
    /** Patterns for those, in the notation of {@link java.util.regex.Pattern}. */
    PATTERNS,
    /** The names of the first and last tokens of a node, in which the quoted token is the text. */
    TOKENS
  }

  /** Text in a token that stands for other text. */
  public sealed interface Escape {}

  /** An escape with a fixed meaning, which may be empty. */
  public record Literal(String text, String meaning) implements Escape {}

  /** A prefix and as many digits as keep within the bounds; it means the code point they spell. */
  public record Numeric(String prefix, int radix, int minDigits, int maxDigits, int maxValue)
      implements Escape {}
}
