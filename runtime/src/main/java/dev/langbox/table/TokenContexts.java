package dev.langbox.table;

/**
 * Which tokens the lexer tries, in a grammar with contextual tokens. A <em>context</em> leaves out
 * the tokens that the parser cannot take and that would take text from one that it can: where
 * JavaScript expects an operator, it leaves out the regular expression, which would hide a {@code
 * /}. Context {@link #ALL} leaves out none.
 *
 * @param ofStates by state of the parser: the context for the next token
 * @param afterTerminals by terminal: a context for the next token, for use where no parser reads
 *     along
 * @param starts by context and mode: the lexer's state before a token's first character
 * @param contested by terminal: 1 if its text might be lexed otherwise in another context, or else
 *     0
 */
public record TokenContexts(int[] ofStates, int[] afterTerminals, int[][] starts, int[] contested) {
  public static final int ALL = 0;

  /** The contexts of a grammar whose lexer does not depend on its parser. */
  public static final TokenContexts NONE =
      new TokenContexts(new int[0], new int[0], new int[0][], new int[0]);

  public boolean isEmpty() {
    return ofStates.length == 0;
  }

  public int ofState(int state) {
    return isEmpty() ? ALL : ofStates[state];
  }

  public int afterTerminal(int terminal) {
    return isEmpty() ? ALL : afterTerminals[terminal];
  }

  public boolean isContested(int terminal) {
    return !isEmpty() && contested[terminal] != 0;
  }
}
