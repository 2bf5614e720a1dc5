package dev.langbox.lex;

import dev.langbox.table.Grammar;
import dev.langbox.table.Indentation;
import dev.langbox.table.LexerTable;
import dev.langbox.table.Tables;
import dev.langbox.text.Rope;
import dev.langbox.text.TextReader;
import org.jspecify.annotations.Nullable;

/** Turns the starts and ends of lines into tokens, for a grammar that declares indentation. */
public final class Layout {
  private static final int TAB_STOP = 8;

  /**
   * In place of a fence, marks a level for which a repair left the parser no block. No Dedent ends
   * such a level.
   */
  static final String BLOCKLESS = "blockless";

  private final Indentation tokens;
  private final TextReader reader;

  /** A token that layout puts in. Only an Indent has text: the blanks that start its line. */
  public record Inserted(int terminal, int start, int end, LexerState after) {}

  public Layout(Grammar grammar, Rope text) {
    tokens = grammar.tables().lexer().indentation();
    reader = new TextReader(text);
  }

  /** Whether a token is the end of a line that has no other. */
  public boolean passesOver(int terminal, LexerState state) {
    return terminal == tokens.newline() && applies(state) && state.line() != LexerState.Line.BEGUN;
  }

  /** Returns the state after a skipped token. One that leaves other modes can end a line. */
  public LexerState afterSkipping(LexerState before, LexerState after, int end) {
    return leavesModes(before, after, end)
        ? after.withLayout(after.levels(), LexerState.Line.EMPTY, false)
        : after;
  }

  /** Whether a token in a lead ends a line. A line end in any other joins two lines. */
  public boolean endsLine(int terminal, LexerState before, LexerState after, int end) {
    return terminal == tokens.newline() || leavesModes(before, after, end);
  }

  private boolean leavesModes(LexerState before, LexerState after, int end) {
    return !applies(before) && applies(after) && reader.isLineEnd(end - 1);
  }

  /**
   * Returns the token that has to come before the next one of the text, if any.
   *
   * @param before the state where the next token's lead starts, at {@code from}
   * @param lineFrom the end of the last token in that lead that {@link #endsLine}, or {@code from}
   * @param state the state at that token's {@code start}
   */
  public @Nullable Inserted before(
      int terminal, int from, int lineFrom, int start, LexerState before, LexerState state) {
    Frames levels = state.levels();
    if (!applies(state)) {
      return null;
    }
    if (state.line() == LexerState.Line.BEGUN) {
      return terminal != Tables.END
          ? null
          : new Inserted(
              tokens.newline(),
              from,
              from,
              before.withLayout(levels, LexerState.Line.EMPTY, false));
    }
    if (terminal == Tables.END) {
      levels = withoutEnded(levels, LexerState.UNKNOWN_COLUMN);
      return levels.isBottom() ? null : dedent(from, before, levels.pop());
    }
    int lineStart = firstIndentedLine(lineFrom, start);
    int textStart = skipIndentation(lineStart, start);
    int column = column(lineStart, textStart);
    levels = withoutEnded(levels, column);
    boolean deeper =
        levels.value() == LexerState.UNKNOWN_COLUMN
            ? state.line() != LexerState.Line.FIRST && state.afterOpener() && column > 0
            : column > levels.value();
    if (deeper) {
      return new Inserted(
          tokens.indent(),
          lineStart,
          textStart,
          state.withLayout(new Frames(column, "", levels), LexerState.Line.BEGUN, false));
    }
    return column < levels.value()
        ? dedent(from, before, levels.isBottom() ? levels.withTop(column, "") : levels.pop())
        : null;
  }

  static boolean isBlockless(Frames level) {
    return !level.fence().isEmpty();
  }

  /** Drops the innermost levels that have no block, as far as a line at a column ends them. */
  private static Frames withoutEnded(Frames levels, int column) {
    Frames kept = levels;
    while (isBlockless(kept) && column < kept.value()) {
      kept = kept.pop();
    }
    return kept;
  }

  private Inserted dedent(int offset, LexerState before, Frames levels) {
    return new Inserted(
        tokens.dedent(), offset, offset, before.withLayout(levels, before.line(), false));
  }

  /** Returns the state after a token of the text, given that at its start. */
  public LexerState after(int terminal, int from, int start, LexerState state) {
    Frames levels = state.levels();
    if (terminal == tokens.newline() && applies(state)) {
      return state.withLayout(levels, LexerState.Line.EMPTY, state.afterOpener());
    }
    boolean isUnknown = levels.value() == LexerState.UNKNOWN_COLUMN;
    if ((isUnknown || isBlockless(levels)) && state.line() == LexerState.Line.EMPTY) {
      int lineStart = reader.backToLineStart(from, start);
      int column = column(lineStart, skipIndentation(lineStart, start));
      levels = isUnknown ? levels.withTop(column, "") : withoutEnded(levels, column);
    }
    boolean opens = tokens.openers().length == 0;
    for (int opener : tokens.openers()) {
      opens |= opener == terminal;
    }
    // Only an unknown base level asks; elsewhere the answer would only make states differ.
    return state.withLayout(
        levels, LexerState.Line.BEGUN, opens && levels.value() == LexerState.UNKNOWN_COLUMN);
  }

  /** Whether a terminal marks layout rather than text. */
  public boolean isLayout(int terminal) {
    return tokens.isLayout(terminal);
  }

  private static boolean applies(LexerState state) {
    return state.modes().value() == LexerTable.MAIN;
  }

  /**
   * Of the joined lines before a token, returns the start of the first indented one, or the last.
   */
  private int firstIndentedLine(int from, int start) {
    int lineStart = from;
    for (int offset = from; offset < start; offset++) {
      if (reader.isLineEnd(offset)) {
        if (column(lineStart, skipIndentation(lineStart, offset)) > 0) {
          break;
        }
        lineStart = offset + 1;
      }
    }
    return lineStart;
  }

  private int skipIndentation(int lineStart, int limit) {
    int offset = reader.skipBlanks(lineStart, limit);
    while (offset < limit && reader.charAt(offset) == '\f') {
      offset = reader.skipBlanks(offset + 1, limit);
    }
    return offset;
  }

  private int column(int lineStart, int textStart) {
    int column = 0;
    for (int offset = lineStart; offset < textStart; offset++) {
      column =
          switch (reader.charAt(offset)) {
            case '\t' -> column + TAB_STOP - column % TAB_STOP;
            case '\f' -> 0;
            default -> column + 1;
          };
    }
    return column;
  }
}
