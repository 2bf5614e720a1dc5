package dev.langbox.table;

/**
 * What the lexer does with a match of one terminal. Each start is a state of the {@link LexerTable}
 * from which one pattern alone is matched, or {@link LexerTable#DEAD} if there is no such pattern.
 *
 * @param keep 0 keeps the whole match, n &gt; 0 its first n code points, and n &lt; 0 all but its
 *     last -n
 * @param fenceStart the pattern whose last non-empty match in a text is that text's fence
 * @param closerStart the pattern that the token runs on to, if it has the opener's fence
 * @param openerStart for a token that nests, the pattern that needs one more closer
 * @param otherwise the terminal that a match is unless its fence is the mode's, or -1
 * @param refusalStart the pattern that must not come after a match
 */
public record Lexeme(
    int keep, int fenceStart, int closerStart, int openerStart, int otherwise, int refusalStart) {
  /** A token that is just its match. Tables hold this very object, so {@code ==} finds it. */
  public static final Lexeme PLAIN =
      new Lexeme(0, LexerTable.DEAD, LexerTable.DEAD, LexerTable.DEAD, -1, LexerTable.DEAD);

  public boolean nests() {
    return openerStart != LexerTable.DEAD;
  }

  /** Returns a lexeme, which is {@link #PLAIN} if it equals that. */
  public static Lexeme of(
      int keep, int fenceStart, int closerStart, int openerStart, int otherwise, int refusalStart) {
    // A record's own equals is linked on first use, which would slow every start-up.
    boolean isPlain =
        keep == 0
            && otherwise < 0
            && (fenceStart | closerStart | openerStart | refusalStart) == LexerTable.DEAD;
    return isPlain
        ? PLAIN
        : new Lexeme(keep, fenceStart, closerStart, openerStart, otherwise, refusalStart);
  }
}
