package dev.langbox.sqlinjava;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells text as Java source. */
final class JavaText {
  private static final Pattern LINE_BREAK = Pattern.compile("[\\r\\n][ \\t]*");

  private JavaText() {}

  /** Returns a string literal on one line, in ASCII. */
  static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      switch (next) {
        case '"', '\\' -> literal.append('\\').append(next);
        // As Unicode escapes, these two would end the line.
        case '\n' -> literal.append("\\n");
        case '\r' -> literal.append("\\r");
        default ->
            literal.append(
                next < ' ' || next > '~' ? "\\u%04x".formatted((int) next) : String.valueOf(next));
      }
    }
    return literal.append('"').toString();
  }

  /** Returns the line ends of a text, each with the indentation after it. */
  static String lineBreaks(String text) {
    return LINE_BREAK.matcher(text).results().map(MatchResult::group).collect(Collectors.joining());
  }
}
