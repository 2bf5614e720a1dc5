package dev.langbox.lex;

import dev.langbox.table.Grammar;
import dev.langbox.table.LexerTable;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import dev.langbox.text.Rope;
import dev.langbox.text.TextReader;

/** Matches one token at a time, the longest first. Its accessors describe the last match. */
public final class Lexer {
  private final Grammar grammar;
  private final LexerTable table;
  private final TextReader reader;
  private final Work work;
  private int terminal;
  private int end;
  private int reach;

  public Lexer(Grammar grammar, Rope text, Work work) {
    this.grammar = grammar;
    this.work = work;
    table = grammar.tables().lexer();
    reader = new TextReader(text);
  }

  /** Matches the token at {@code from}, which is before {@code limit}, reading no further. */
  public void scan(int from, int limit) {
    work.countToken();
    int[] next = table.next();
    int[] accepted = table.accepted();
    int[] directClasses = grammar.directClasses();
    int classCount = table.classCount();
    int state = LexerTable.START;
    int matched = Tables.INVALID;
    int matchedEnd = from;
    int offset = from;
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
          c = codePointAt(offset, limit);
          characterClass = table.classOf(c);
          offset += Character.charCount(c);
        }
        state = next[state * classCount + characterClass];
        if (accepted[state] >= 0) {
          matched = accepted[state];
          matchedEnd = offset;
        }
      }
    }
    // A lone high surrogate has looked one unit further, for its other half.
    boolean lookedOn =
        state != LexerTable.DEAD || Character.isHighSurrogate(reader.charAt(offset - 1));
    reach = lookedOn ? offset + 1 : offset;
    terminal = matched;
    boolean oneCharacter =
        matched == Tables.INVALID || grammar.role(matched) == Symbol.Role.SPLIT_HEAD;
    end = oneCharacter ? from + Character.charCount(codePointAt(from, limit)) : matchedEnd;
  }

  private int codePointAt(int offset, int limit) {
    char first = reader.charAt(offset);
    if (Character.isHighSurrogate(first) && offset + 1 < limit) {
      char second = reader.charAt(offset + 1);
      if (Character.isLowSurrogate(second)) {
        return Character.toCodePoint(first, second);
      }
    }
    return first;
  }

  public int terminal() {
    return terminal;
  }

  public int end() {
    return end;
  }

  /** Returns the offset after the last character read. Meeting the limit counts as reading one. */
  public int reach() {
    return reach;
  }
}
