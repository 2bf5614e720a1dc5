package dev.langbox.table;

/**
 * What lies between a token and the one before it. In a grammar whose rules ask about that, the
 * parser is given each terminal <em>marked</em> with its gap. An unmarked terminal, such as one
 * that recovery puts in, meets every condition.
 */
public enum Gap {
  /** Blanks or comments, but no line break. */
  SPACE(1),
  /** Nothing: the tokens touch. */
  NONE(2),
  /** At least one line break, perhaps inside a comment. */
  LINE_BREAK(3);

  /** How many gaps there are. */
  public static final int COUNT = 3;

  /** Marks lie above this many bits, which hold any terminal. */
  static final int TERMINAL_BITS = 24;

  private final int mark;

  Gap(int mark) {
    this.mark = mark;
  }

  /** Returns a terminal, marked as coming after this gap. */
  public int before(int terminal) {
    return terminal | (mark << TERMINAL_BITS);
  }

  /** Returns a terminal without its mark, if it has one. */
  public static int unmarked(int terminal) {
    return terminal & ((1 << TERMINAL_BITS) - 1);
  }

  /** Returns a terminal with the mark of another, if that has one. */
  public static int markedLike(int marked, int terminal) {
    return marked - unmarked(marked) + terminal;
  }

  /** Returns the column of {@link GapTable#exceptions()} for a marked terminal. */
  public static int columnOf(int marked) {
    return unmarked(marked) * COUNT + (marked >>> TERMINAL_BITS) - 1;
  }
}
