package dev.langbox.dsl.syntax;

import java.util.HexFormat;

/**
 * A backslash escape that stands for one code point. Literals and patterns have the same ones.
 *
 * @param end the offset after it
 * @param mistake what is wrong with it, or empty
 */
public record Escape(int codePoint, int end, String mistake) {
  private static final String LETTERS = "nrtf0";
  private static final String CONTROLS = "\n\r\t\f\0";
  private static final int MOST_DIGITS = 6;

  /** Reads the escape whose backslash is at {@code from}, looking no further than {@code limit}. */
  public static Escape read(String text, int from, int limit) {
    if (from + 1 >= limit) {
      return bad(limit, "nothing follows this backslash");
    }
    int marker = text.codePointAt(from + 1);
    int after = from + 1 + Character.charCount(marker);
    if (LETTERS.indexOf(marker) >= 0) {
      return new Escape(CONTROLS.charAt(LETTERS.indexOf(marker)), after, "");
    }
    if (marker == 'u' && text.startsWith("{", after)) {
      return braced(text, after + 1, limit);
    }
    if (marker == 'u' || marker == 'x') {
      int digits = marker == 'u' ? 4 : 2;
      int end = endOfDigits(text, after, Math.min(limit, after + digits));
      return end == after + digits
          ? new Escape(Integer.parseInt(text, after, end, 16), end, "")
          : bad(end, "\\" + (char) marker + " needs " + digits + " hexadecimal digits");
    }
    return Character.isLetterOrDigit(marker)
        ? bad(after, "unknown escape " + text.substring(from, after))
        : new Escape(marker, after, "");
  }

  private static Escape braced(String text, int from, int limit) {
    int end = endOfDigits(text, from, Math.min(limit, from + MOST_DIGITS));
    if (end == from || !text.startsWith("}", end)) {
      return bad(end, "\\u{ needs 1 to " + MOST_DIGITS + " hexadecimal digits and a '}'");
    }
    int codePoint = Integer.parseInt(text, from, end, 16);
    return Character.isValidCodePoint(codePoint)
        ? new Escape(codePoint, end + 1, "")
        : bad(end + 1, "the last code point is \\u{10FFFF}");
  }

  private static int endOfDigits(String text, int from, int limit) {
    int end = from;
    while (end < limit && HexFormat.isHexDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static Escape bad(int end, String mistake) {
    return new Escape('?', end, mistake);
  }
}
