package dev.langbox.table;

import java.util.Arrays;

/**
 * A deterministic automaton over classes of code points.
 *
 * <pre>
 * rangeStarts   0 | 9 | 11 | ...   ascending; range i ends where range i + 1 starts
 * rangeClasses  0 | 3 |  0 | ...   the class of each range
 * next          [state * classCount + class] is the next state
 * accepted      [state] is the terminal that ends there, or -1
 * </pre>
 */
public record LexerTable(
    int[] rangeStarts, int[] rangeClasses, int classCount, int[] next, int[] accepted) {
  /** The state from which nothing can match. It is the only such state. */
  public static final int DEAD = 0;

  /** The state before a token's first character. */
  public static final int START = 1;

  /** Returns the class of a code point. */
  public int classOf(int codePoint) {
    int found = Arrays.binarySearch(rangeStarts, codePoint);
    return rangeClasses[found >= 0 ? found : -found - 2];
  }
}
