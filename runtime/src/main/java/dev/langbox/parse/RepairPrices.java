package dev.langbox.parse;

/**
 * What repairs cost and earn, in tokens parsed. A repair's score is what it earns, less its price
 * and the lines that it leaves wrongly indented.
 */
final class RepairPrices {
  /** A repair earns one for each token from the error on that then parses, up to this many. */
  static final int HORIZON = 20;

  /** And this, if it also parses past the end of its statement, where a wrong bracket shows. */
  static final int CONFIRMED = 6;

  /** The most that indentation can count for or against a repair. It is only a habit. */
  static final int MAX_LAYOUT = 8;

  /**
   * A line that looks as if it came after its bracket's closer, or a closer that is out of line.
   */
  static final int MISPLACED_LINE = 3;

  /** A line that is deeper than its neighbours, which may just continue the one before. */
  static final int DEEP_LINE = 1;

  /** Making the repair before the token at which the error was found. */
  static final int BACKING_UP = 1;

  /** Finishing all that the line before opened, where the indentation says so. */
  static final int CLOSING_A_LINE = 1;

  /** Skipping the quoted token that the lexer could not match, and reading it as that token. */
  static final int BROKEN_QUOTE = 1;

  /** Reading a line as if it were indented like a block that is open. */
  static final int INDENTATION = 1;

  /** Each symbol that the shortest way to finish the text has next. */
  static final int FINISHING = 2;

  /** The separator of the list that is open, which is the commonest token to leave out. */
  static final int SEPARATOR = 2;

  /** Reading a word as a keyword that is spelt almost like it. */
  static final int MISSPELLING = 2;

  /** Skipping a token that is the same as its neighbour. */
  static final int SKIPPING_A_TWIN = 2;

  static final int FIRST_SKIPPED = 3;

  /** Any token that could come next. */
  static final int FREE_INSERTION = 4;

  /** Reading tokens as a string because a quote follows them. Skipping that quote is simpler. */
  static final int UNOPENED_QUOTE = 4;

  /** More, so that two errors a statement apart are not mended by skipping that statement. */
  static final int LATER_SKIPPED = 5;

  /** What follows a character that starts no token is often the rest of it: Lua's {@code !=}. */
  static final int SKIPPED_AFTER_INVALID = 1;

  /**
   * Putting something in for such a character alone, and keeping the operator after it. Lua's
   * {@code x = a != b} is not two assignments, of which the second lacks its name.
   */
  static final int SPLITTING_AN_OPERATOR = 2;

  /** A box is many tokens, and someone has decided that it belongs where it is. */
  static final int SKIPPING_A_BOX = 6;

  /** Skipping the terminator that ends a line, so that the next statement continues this one. */
  static final int JOINING_LINES = 7;

  /** Switching the lexer's mode, after which the text is read in quite another way. */
  static final int SWITCHING_MODE = 8;

  /** Reading one word as two, with an opener lost between them: {@code void fint x)}. */
  static final int SPLITTING_A_WORD = 8;

  /** Skipping any part of a statement. It only pays where other repairs lead to a second error. */
  static final int GIVING_UP = 10;

  /** And this more, if that takes in a bracket of several lines. */
  static final int GIVING_UP_LINES = 4;

  private RepairPrices() {}
}
