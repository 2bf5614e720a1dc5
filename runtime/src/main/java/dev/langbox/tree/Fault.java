package dev.langbox.tree;

import dev.langbox.lex.LexerState;
import java.util.List;

/**
 * A syntax error and its repair. Offsets count from the start of the repair's first leaf.
 *
 * @param skippedFrom the start of the skipped tokens
 * @param skippedTo their end; both are 0 if none was skipped
 * @param detectedAt the start of the token that the parser could not shift, which may lie far past
 *     the repair
 * @param missing the symbols that were put in, in order
 * @param resumed the lexer's state after the repair
 */
public record Fault(
    int skippedFrom,
    int skippedTo,
    int detectedAt,
    List<Integer> missing,
    Cause cause,
    LexerState resumed) {
  /** What recovery took the mistake to be. */
  public enum Kind {
    /** Tokens are missing, or too many, or both. */
    TOKENS,
    /**
     * The first skipped token does not fit, and those after it are skipped for want of a better
     * repair.
     */
    GIVEN_UP,
    /** The skipped word is the missing keyword, misspelt. */
    MISSPELLING,
    /** The skipped tokens end with a line's indentation, which fits no block. */
    INDENTATION,
    /** The skipped text is a quoted token without its closer. */
    UNCLOSED_QUOTE,
    /** The skipped text is a quoted token without its opener. */
    UNOPENED_QUOTE,
    /** The skipped text is a quoted token that holds something which it may not. */
    FLAWED_QUOTE
  }

  /**
   * A mistake in more detail.
   *
   * @param quoted the terminal that the skipped text was meant to be, or -1 if it is just tokens
   * @param flawFrom where the mistake starts within the skipped text: at an escape, or at a quote
   *     after a prefix
   * @param flawTo where the mistake ends, or 0 if that is with the skipped text
   */
  public record Cause(Kind kind, int quoted, int flawFrom, int flawTo) {
    public static final Cause TOKENS = new Cause(Kind.TOKENS, -1, 0, 0);
    public static final Cause MISSPELLING = new Cause(Kind.MISSPELLING, -1, 0, 0);
    public static final Cause INDENTATION = new Cause(Kind.INDENTATION, -1, 0, 0);
  }

  public boolean inserted() {
    return !missing.isEmpty();
  }
}
