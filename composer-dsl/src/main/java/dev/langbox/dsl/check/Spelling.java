package dev.langbox.dsl.check;

import dev.langbox.dsl.syntax.Lexeme;
import dev.langbox.dsl.syntax.Problems;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds the name that a misspelt one was likely meant to be. */
final class Spelling {
  /** Comparing takes the square of the length, and nobody types a longer name by hand. */
  private static final int LONGEST_NAME = 64;

  /** Each search reads every name, and nobody reads past this many mistakes. */
  private static final int MOST_PROBLEMS = 200;

  /** One slip is forgiven for this many characters. */
  private static final int CHARACTERS_PER_SLIP = 3;

  private Spelling() {}

  /** Returns the end of a message, which names the nearest candidate; empty if none is near. */
  static String suggestion(Lexeme written, Stream<String> candidates, Problems problems) {
    if (written.text().length() > LONGEST_NAME || problems.count() > MOST_PROBLEMS) {
      return "";
    }
    String wanted = written.text().toLowerCase(Locale.ROOT);
    String quote = written.isLiteral() ? "\"" : "'";
    int fewest = wanted.length() / CHARACTERS_PER_SLIP + 1;
    String suggestion = "";
    for (String candidate : candidates.sorted().toList()) {
      if (Math.abs(candidate.length() - wanted.length()) < fewest
          && !candidate.equals(written.text())) {
        int slips = distance(wanted, candidate.toLowerCase(Locale.ROOT));
        if (slips < fewest) {
          fewest = slips;
          suggestion = "; did you mean " + quote + candidate + quote + "?";
        }
      }
    }
    return suggestion;
  }

  /** Counts the insertions, deletions, replacements and swaps of neighbours between two texts. */
  private static int distance(String one, String other) {
    int[][] slips = new int[one.length() + 1][other.length() + 1];
    Arrays.setAll(slips[0], length -> length);
    for (int i = 1; i <= one.length(); i++) {
      slips[i][0] = i;
      for (int j = 1; j <= other.length(); j++) {
        int replaced = slips[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        slips[i][j] = Math.min(replaced, 1 + Math.min(slips[i - 1][j], slips[i][j - 1]));
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
        }
      }
    }
    return slips[one.length()][other.length()];
  }
}
