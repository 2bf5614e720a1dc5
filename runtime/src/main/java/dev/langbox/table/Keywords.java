package dev.langbox.table;

import java.util.ArrayList;
import java.util.List;

/** The literals of a grammar that are words, and the misspellings that may have meant them. */
public final class Keywords {
  /** Any shorter word is one slip away from too many keywords. */
  private static final int MIN_LENGTH = 3;

  private final List<Keyword> keywords = new ArrayList<>();
  private int longest;

  private record Keyword(int terminal, String spelling) {}

  Keywords(Tables tables) {
    for (int terminal = 0; terminal < tables.terminalCount(); terminal++) {
      Symbol symbol = tables.symbols()[terminal];
      if (symbol.isKeyword()) {
        keywords.add(new Keyword(terminal, symbol.spelling()));
        longest = Math.max(longest, symbol.spelling().length());
      }
    }
  }

  /** Whether the grammar has keywords, and writes them all in capitals. */
  boolean areInCapitals() {
    return !keywords.isEmpty()
        && keywords.stream()
            .allMatch(keyword -> keyword.spelling.chars().noneMatch(Character::isLowerCase));
  }

  /** Whether a word of some length could be a misspelt keyword. */
  public boolean mayResemble(int length) {
    return length >= MIN_LENGTH && length <= longest + 1;
  }

  /** Returns the keywords that differ from a word in case, and by at most one slip. */
  public List<Integer> resembling(String word) {
    List<Integer> found = new ArrayList<>(0);
    for (Keyword keyword : keywords) {
      if (keyword.spelling.length() >= MIN_LENGTH && isWithinOneSlip(word, keyword.spelling)) {
        found.add(keyword.terminal);
      }
    }
    return found;
  }

  /** A slip loses, adds or changes a character, or swaps two neighbours. Case is ignored. */
  public static boolean isWithinOneSlip(String first, String second) {
    if (Math.abs(first.length() - second.length()) > 1) {
      return false;
    }
    int shorter = Math.min(first.length(), second.length());
    int head = 0;
    while (head < shorter && isSame(first, head, second, head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && isSame(first, first.length() - 1 - tail, second, second.length() - 1 - tail)) {
      tail++;
    }
    int differing = Math.max(first.length(), second.length()) - head - tail;
    return differing <= 1
        || (differing == 2
            && first.length() == second.length()
            && isSame(first, head, second, head + 1)
            && isSame(first, head + 1, second, head));
  }

  private static boolean isSame(String first, int index, String second, int otherIndex) {
    return Character.toLowerCase(first.charAt(index))
        == Character.toLowerCase(second.charAt(otherIndex));
  }
}
