package dev.langbox.lex;

import dev.langbox.table.Gap;
import dev.langbox.table.Grammar;
import dev.langbox.text.Rope;
import dev.langbox.text.TextReader;
import org.jspecify.annotations.Nullable;

/** Marks terminals with the {@link Gap} before them, in a grammar whose rules ask about that. */
public final class Gaps {
  private static final char LINE_SEPARATOR = 0x2028;
  private static final char PARAGRAPH_SEPARATOR = 0x2029;

  /** Null if the grammar never asks. */
  private final @Nullable TextReader reader;

  public Gaps(Grammar grammar, Rope text) {
    reader = grammar.parser().gaps().isEmpty() ? null : new TextReader(text);
  }

  /** Returns a terminal as the parser takes it, given where its lead and its own text start. */
  public int mark(int terminal, int from, int start) {
    if (reader == null) {
      return terminal;
    }
    for (int offset = from; offset < start; offset++) {
      char c = reader.charAt(offset);
      if (c == '\n' || c == '\r' || c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR) {
        return Gap.LINE_BREAK.before(terminal);
      }
    }
    return (from == start ? Gap.NONE : Gap.SPACE).before(terminal);
  }
}
