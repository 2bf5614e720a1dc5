package dev.langbox.lex;

import dev.langbox.table.Grammar;
import dev.langbox.table.LexerTable;
import dev.langbox.text.TextReader;

/** Runs a grammar's lexer table from one of its start states. Its fields describe the last run. */
final class Automaton {
  private final LexerTable table;
  private final int[] directClasses;
  private final TextReader reader;

  /** The terminal of the longest match, or -1. */
  int matched;

  int end;

  /** The offset after the last character read. Meeting the limit counts as reading one. */
  int reach;

  Automaton(Grammar grammar, TextReader reader) {
    table = grammar.tables().lexer();
    directClasses = grammar.directClasses();
    this.reader = reader;
  }

  /** Finds the longest match at {@code from}, which is before {@code limit}. */
  boolean run(int startState, int from, int limit) {
    int[] next = table.next();
    int[] accepted = table.accepted();
    int classCount = table.classCount();
    int state = startState;
    int terminal = -1;
    int matchEnd = from;
    int offset = from;
    boolean lookedOn = false;
    while (state != LexerTable.DEAD && offset < limit) {
      reader.seek(offset);
      String chunk = reader.chunk();
      int chunkStart = reader.chunkStart();
      int stop = Math.min(limit, reader.chunkEnd());
      while (state != LexerTable.DEAD && offset < stop) {
        int c = chunk.charAt(offset - chunkStart);
        int characterClass;
        if (c < Grammar.DIRECT_CLASSES) {
          characterClass = directClasses[c];
          offset++;
        } else {
          c = reader.codePointAt(offset, limit);
          characterClass = table.classOf(c);
          offset += Character.charCount(c);
          // A lone high surrogate has looked one unit further, for its other half.
          lookedOn |= c >= Character.MIN_HIGH_SURROGATE && c <= Character.MAX_HIGH_SURROGATE;
        }
        state = next[state * classCount + characterClass];
        if (accepted[state] >= 0) {
          terminal = accepted[state];
          matchEnd = offset;
        }
      }
    }
    matched = terminal;
    end = matchEnd;
    reach = lookedOn || state != LexerTable.DEAD ? offset + 1 : offset;
    return terminal >= 0;
  }
}
