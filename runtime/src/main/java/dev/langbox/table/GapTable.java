package dev.langbox.table;

/**
 * How the {@link Gap} before a token changes the parser's actions.
 *
 * <p>A condition such as {@code [same line]} is an empty helper rule, which is reduced only where
 * the condition holds. A terminator is a helper with two productions: its token, and nothing. No
 * lookahead calls for the empty one, so where a line starts with a token that does not fit, the
 * parser acts as if the terminator's token were next, and reduces the empty production in place of
 * shifting it.
 *
 * @param exceptions state by {@link Gap#columnOf}: one more than the action, where that differs
 *     from the unmarked terminal's
 * @param supplying by state: the next action on the way to supplying the terminator, or {@link
 *     Action#ERROR}
 * @param terminator the terminator's token, or -1
 */
public record GapTable(SparseTable exceptions, int[] supplying, int terminator) {
  /** The table of a grammar that never asks about gaps. */
  public static final GapTable NONE =
      new GapTable(new SparseTable(new int[0], new int[0]), new int[0], -1);

  public boolean isEmpty() {
    return supplying.length == 0;
  }

  /** Returns the action for a marked terminal, given that for the unmarked one. */
  int action(int state, int marked, int unmarkedAction) {
    int exception = exceptions.get(state, Gap.columnOf(marked));
    int action = exception == 0 ? unmarkedAction : exception - 1;
    return action == Action.ERROR && marked >= Gap.LINE_BREAK.before(0) ? supplying[state] : action;
  }
}
