package dev.langbox.table;

/**
 * The LR automaton. No transition leads to state 0.
 *
 * <p>Each state's commonest reduction is kept out of {@code actions}, with the exact set of
 * terminals on which it applies. States share those sets, so a grammar with thousands of keywords
 * stays small and errors are still found at the first bad token.
 *
 * @param actions state by terminal: every {@link Action} but the usual reduction
 * @param usualReductions by state: an action, or {@link Action#ERROR}
 * @param usualSets by state: where that reduction's terminals start in {@code terminalSets}
 * @param terminalSets bit sets of {@code ceil(terminalCount / 32)} words each
 * @param transitions state by symbol: the state after that symbol, for terminals too, whether or
 *     not precedence took the shift away. Every kernel item can be followed to its end here.
 * @param forks the two or more shifts and reductions of each conflict that is decided while
 *     parsing, the preferred first
 * @param kernels by state: its kernel items as pairs of production and dot
 */
public record ParseTable(
    SparseTable actions,
    int[] usualReductions,
    int[] usualSets,
    int[] terminalSets,
    SparseTable transitions,
    int[][] forks,
    int[][] kernels,
    GapTable gaps) {

  /**
   * Returns what to do in a state when a terminal is next. It may be marked with its {@link Gap}.
   */
  public int action(int state, int terminal) {
    return terminal >>> Gap.TERMINAL_BITS == 0
        ? unmarkedAction(state, terminal)
        : gaps.action(state, terminal, unmarkedAction(state, Gap.unmarked(terminal)));
  }

  private int unmarkedAction(int state, int terminal) {
    int word = terminalSets[usualSets[state] + (terminal >>> 5)];
    return (word >>> terminal & 1) != 0 ? usualReductions[state] : actions.get(state, terminal);
  }

  /** Returns the state after a symbol, or 0 if the symbol cannot stand there. */
  public int transition(int state, int symbol) {
    return transitions.get(state, symbol);
  }
}
