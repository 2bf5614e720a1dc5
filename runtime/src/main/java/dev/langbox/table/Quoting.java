package dev.langbox.table;

import java.util.List;

/**
 * One way in which a token holds the content of a string.
 *
 * @param escapes where several match, the longest wins, and then the earlier
 */
public record Quoting(int terminal, Delimiters delimiters, List<Escape> escapes) {
  /** What stands before and after the content. */
  public sealed interface Delimiters {}

  /** The token is the whole string, and starts and ends with these. */
  public record WithinToken(TextPattern open, TextPattern close) implements Delimiters {}

  /**
   * The string is a node that starts and ends with these terminals. The token is the text in it,
   * and all else in it is code.
   */
  public record RoundTokens(int open, int close) implements Delimiters {}

  /** Whether a text can be put into the string as it is. */
  public boolean keeps(String text) {
    return text.chars().noneMatch(character -> character < ' ' || isSpecial((char) character));
  }

  private boolean isSpecial(char character) {
    if (escapes.stream().anyMatch(escape -> escape.text.charAt(0) == character)) {
      return true;
    }
    // Only the lexer knows what ends text between tokens, but any such character has an escape.
    return delimiters instanceof WithinToken quotes
        ? quotes.close.mayStartWith(character)
        : escapes.stream().anyMatch(escape -> escape.meaning.indexOf(character) >= 0);
  }

  /**
   * Text in a token that stands for other text. A numeric escape takes as many digits as keep
   * within its bounds, and means the code point that they spell.
   *
   * @param text the whole of a literal escape, or what comes before the digits; never empty
   * @param meaning what a literal escape stands for, which may be nothing; empty for a numeric one
   * @param radix 0 for a literal escape, and then the bounds are 0 too
   */
  public record Escape(
      String text, String meaning, int radix, int minDigits, int maxDigits, int maxValue) {}
}
