package dev.langbox.table;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A literal or a pattern that finds a delimiter, a placeholder or a comment. Thread-safe. */
public final class TextPattern {
  /** A pattern reads no further than this, so an edit changes only the matches near it. */
  public static final int REACH = 256;

  private static final int ASCII = 128;

  private final Pattern pattern;
  private final @Nullable String literal;
  private final int reach;
  private final BitSet firstCharacters = new BitSet(ASCII);

  private TextPattern(Pattern pattern, @Nullable String literal) {
    this.pattern = pattern;
    this.literal = literal;
    reach = literal == null ? REACH : literal.length();
    for (char first = 0; first < ASCII; first++) {
      Matcher matcher = pattern.matcher(String.valueOf(first));
      firstCharacters.set(first, matcher.lookingAt() || matcher.hitEnd());
    }
  }

  public static TextPattern literal(String text) {
    return new TextPattern(Pattern.compile(text, Pattern.LITERAL), text);
  }

  /** Takes the notation of {@link Pattern}. */
  public static TextPattern regex(String regex) {
    return new TextPattern(Pattern.compile(regex), null);
  }

  /** Returns the end of the match at the start of a range, or -1. */
  public int endOfMatch(CharSequence text, int from, int to) {
    if (from == to || !mayStartWith(text.charAt(from))) {
      return -1;
    }
    if (literal != null) {
      return to - from >= reach && startsWith(literal, text, from) ? from + reach : -1;
    }
    Matcher matcher = pattern.matcher(text).region(from, Math.min(to, from + reach));
    return matcher.lookingAt() ? matcher.end() : -1;
  }

  /** Whether a range is one match. Of a range that is longer than the reach, the start is. */
  public boolean matchesAll(CharSequence text, int from, int to) {
    return pattern.matcher(text).region(from, Math.min(to, from + REACH)).matches();
  }

  /** Returns the start of the longest match that ends a range, or -1. */
  public int startOfSuffix(CharSequence text, int from, int to) {
    if (literal != null) {
      return to - from >= reach && startsWith(literal, text, to - reach) ? to - reach : -1;
    }
    for (int start = Math.max(from, to - reach); start < to; start++) {
      if (mayStartWith(text.charAt(start)) && pattern.matcher(text).region(start, to).matches()) {
        return start;
      }
    }
    return -1;
  }

  private static boolean startsWith(String literal, CharSequence text, int from) {
    for (int i = 0; i < literal.length(); i++) {
      if (text.charAt(from + i) != literal.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  boolean mayStartWith(char character) {
    return character >= ASCII || firstCharacters.get(character);
  }
}
