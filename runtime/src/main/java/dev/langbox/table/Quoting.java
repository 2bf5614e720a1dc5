package dev.langbox.table;

import java.util.List;

/**
 * How the content of a token is read.
 *
 * @param open what the token has before its content; never empty
 * @param close what it has after; never empty
 * @param escapes where several match, the longest wins, and then the earlier
 */
public record Quoting(String open, String close, List<Escape> escapes) {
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
