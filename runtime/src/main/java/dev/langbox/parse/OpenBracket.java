package dev.langbox.parse;

import org.jspecify.annotations.Nullable;

/**
 * A bracket that is not yet closed, with the margins that its lines should have.
 *
 * <pre>
 * if (a                  the least: that of the content round it
 *     &amp;&amp; b) {            the opener's margin
 *   c();                 the content's margin: that of the next line
 * }
 * </pre>
 *
 * @param closer the terminal that closes it, or -1 for the text as a whole
 * @param token the opener's index among the tokens at hand, or -1 if it comes before them
 * @param start its offset, if it comes before them
 * @param margin that of the opener's line, or {@link Margins#NONE}
 * @param content that of the line after it, or {@link Margins#NONE}
 */
record OpenBracket(
    @Nullable OpenBracket outer, int closer, int token, int start, int margin, int content) {
  /** Returns what is round all brackets. */
  static OpenBracket outermost(int content) {
    return new OpenBracket(null, -1, -1, 0, Margins.NONE, content);
  }

  /** Returns the least margin that its closer may have. */
  int least() {
    return content > margin || outer == null || outer.content == Margins.NONE
        ? margin
        : Math.min(margin, outer.content);
  }

  /** Whether a line with a margin looks as if it came after the closer. */
  boolean excludes(int lineMargin) {
    return lineMargin <= least();
  }

  /** Whether a line with a margin stands just where the content does, as far as that is known. */
  boolean aligns(int lineMargin) {
    return content == Margins.NONE || (lineMargin == content && !excludes(lineMargin));
  }

  /** Whether a line with a margin looks as if it were in another bracket within this one. */
  boolean isShallowerThan(int lineMargin) {
    return content != Margins.NONE && lineMargin > content;
  }

  /** Whether a closer that starts a line with a margin looks as if it closed a deeper bracket. */
  boolean isShallowerThanCloser(int lineMargin) {
    return margin != Margins.NONE && lineMargin > margin;
  }
}
