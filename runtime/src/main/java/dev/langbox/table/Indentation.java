package dev.langbox.table;

/**
 * The terminals of a language whose blocks are marked by indentation. It applies in {@link
 * LexerTable#MAIN} only.
 *
 * @param newline ends a line that has a token
 * @param indent stands before a line that is deeper than the last; it has no pattern
 * @param dedent stands before a line once for each level that it closes; it has no pattern
 * @param openers the terminals that end a line which opens a block; empty if any may
 */
public record Indentation(int newline, int indent, int dedent, int[] openers) {
  /** Indentation means nothing. Tables hold this very object, so {@code ==} finds it. */
  public static final Indentation NONE = new Indentation(-1, -1, -1, new int[0]);

  /** Whether a terminal marks layout rather than text. */
  public boolean isLayout(int terminal) {
    return terminal == newline || terminal == indent || terminal == dedent;
  }
}
