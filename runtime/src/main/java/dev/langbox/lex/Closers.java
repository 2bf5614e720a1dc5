package dev.langbox.lex;

import dev.langbox.table.Lexeme;
import dev.langbox.table.LexerTable;
import dev.langbox.text.Scan;
import dev.langbox.text.TextReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds where a fenced or nesting token ends. Its fields describe the last search.
 *
 * <p>An unclosed opener is searched to the limit. A few of those cost little, as the rope remembers
 * each {@link Scan}. Once they have cost more than a reading of all the text, {@link Delimiters}
 * answers for the rest.
 */
final class Closers {
  private final LexerTable table;
  private final TextReader reader;
  private final Automaton automaton;
  private final Work work;
  private final Map<List<Integer>, Delimiters> indexes = new HashMap<>(0);
  private long readInVain;

  int end;

  /** The offset after the last character read. Meeting the limit counts as reading one. */
  int reach;

  Closers(LexerTable table, TextReader reader, Automaton automaton, Work work) {
    this.table = table;
    this.reader = reader;
    this.automaton = automaton;
    this.work = work;
  }

  /** Searches on from the end of an opener, and returns whether a closer matches it. */
  boolean find(Lexeme lexeme, String fence, int from, int limit) {
    long before = work.charactersRead();
    boolean mayClose =
        readInVain <= 2L * reader.text().length()
            || delimiters(lexeme, from, limit).closes(fence, from);
    if (mayClose && search(lexeme, fence, from, limit)) {
      return true;
    }
    readInVain += work.charactersRead() - before;
    reach = limit + 1;
    return false;
  }

  private Delimiters delimiters(Lexeme lexeme, int from, int limit) {
    List<Integer> key = List.of(lexeme.closerStart(), limit);
    Delimiters known = indexes.get(key);
    if (known == null || known.from() > from) {
      // Each pass that has to start earlier takes twice as much, so all cost no more than two.
      int start = known == null ? from : Math.max(0, from - (limit - from));
      known = new Delimiters(lexeme, automaton, start, limit);
      indexes.put(key, known);
    }
    return known;
  }

  private boolean search(Lexeme lexeme, String fence, int from, int limit) {
    int open = 1;
    end = from;
    reach = from;
    while (open > 0 && end < limit) {
      reader.seek(end);
      if (end == reader.chunkStart() && end - from > Scan.WORTHWHILE) {
        Scan inside = new Undelimited(lexeme, fence, end);
        inside.skip(reader.text(), limit);
        end = inside.offset();
      }
      if (end == limit) {
        break;
      } else if (passes(lexeme.closerStart(), lexeme, fence, limit)) {
        open--;
      } else if (lexeme.nests() && passes(lexeme.openerStart(), lexeme, fence, limit)) {
        open++;
      } else {
        end += Character.charCount(reader.codePointAt(end, limit));
      }
    }
    return open == 0;
  }

  /** Extends the token over a match that has its fence, if one comes next. */
  private boolean passes(int startState, Lexeme lexeme, String fence, int limit) {
    boolean found = automaton.run(startState, end, limit);
    int matchEnd = automaton.end;
    reach = Math.max(reach, automaton.reach);
    if (found && automaton.fenceIn(lexeme, end, matchEnd).equals(fence)) {
      end = matchEnd;
      return true;
    }
    return false;
  }

  /** Passes over text in which no closer or opener with a fence starts. */
  private final class Undelimited extends Scan {
    private final Lexeme lexeme;
    private final String fence;

    Undelimited(Lexeme lexeme, String fence, int offset) {
      super(List.of(table.next(), lexeme.closerStart(), fence), 0, offset);
      this.lexeme = lexeme;
      this.fence = fence;
    }

    @Override
    protected int read(int before, int from, int to) {
      for (int offset = from;
          offset < to;
          offset += Character.charCount(reader.codePointAt(offset, to))) {
        if (mayStart(lexeme.closerStart(), offset, to)
            || (lexeme.nests() && mayStart(lexeme.openerStart(), offset, to))) {
          return FOUND;
        }
      }
      return before;
    }

    private boolean mayStart(int startState, int offset, int to) {
      boolean found = automaton.run(startState, offset, to);
      return automaton.reach > to
          || (found && automaton.fenceIn(lexeme, offset, automaton.end).equals(fence));
    }
  }
}
