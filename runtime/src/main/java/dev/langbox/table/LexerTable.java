package dev.langbox.table;

import java.util.Arrays;

/**
 * Deterministic automata over classes of code points, which share their states: one for each mode,
 * and those that the {@link Lexeme}s name.
 *
 * <pre>
 * rangeStarts   0 | 9 | 11 | ...   ascending; range i ends where range i + 1 starts
 * rangeClasses  0 | 3 |  0 | ...   the class of each range
 * next          [state * classCount + class] is the next state
 * accepted      [state] is the terminal that ends there, or -1
 * modeStarts    [mode] is the state before a token's first character
 * modeActions   [mode * terminalCount + terminal] is a {@link ModeAction}
 * lexemes       [terminal] says what becomes of a match
 * </pre>
 */
public record LexerTable(
    int[] rangeStarts,
    int[] rangeClasses,
    int classCount,
    int[] next,
    int[] accepted,
    int[] modeStarts,
    int[] modeActions,
    Lexeme[] lexemes,
    Indentation indentation) {
  /** The state from which nothing can match. No character leads to another such state. */
  public static final int DEAD = 0;

  /** The state before a token's first character in {@link #MAIN}. */
  public static final int START = 1;

  /** The mode of the tokens that are declared outside any other. */
  public static final int MAIN = 0;

  /** Returns the class of a code point. */
  public int classOf(int codePoint) {
    int found = Arrays.binarySearch(rangeStarts, codePoint);
    return rangeClasses[found >= 0 ? found : -found - 2];
  }
}
