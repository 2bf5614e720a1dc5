package dev.langbox.lex;

import dev.langbox.table.Lexeme;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** All the closers and nested openers of one kind of token in a range, by their fences. */
final class Delimiters {
  private static final int NEVER = -1;

  private final int from;

  /**
   * For each fence, and each offset at which a delimiter starts: where a token that is open there
   * ends, or {@link #NEVER}.
   */
  private final Map<String, NavigableMap<Integer, Integer>> tokenEnds = new HashMap<>();

  /** Works backwards, as the answer at an opener follows from two later ones. */
  Delimiters(Lexeme lexeme, Automaton automaton, int from, int limit) {
    this.from = from;
    for (int offset = limit - 1; offset >= from; offset--) {
      if (automaton.splitsCodePoint(offset)) {
        continue;
      }
      if (lexeme.nests() && automaton.run(lexeme.openerStart(), offset, limit)) {
        int end = automaton.end;
        String fence = automaton.fenceIn(lexeme, offset, end);
        int innerEnd = tokenEnd(fence, end);
        put(fence, offset, innerEnd == NEVER ? NEVER : tokenEnd(fence, innerEnd));
      }
      // Where both match with one fence, the closer counts.
      if (automaton.run(lexeme.closerStart(), offset, limit)) {
        int end = automaton.end;
        put(automaton.fenceIn(lexeme, offset, end), offset, end);
      }
    }
  }

  private void put(String fence, int offset, int tokenEnd) {
    tokenEnds.computeIfAbsent(fence, key -> new TreeMap<>()).put(offset, tokenEnd);
  }

  private int tokenEnd(String fence, int offset) {
    NavigableMap<Integer, Integer> ends = tokenEnds.get(fence);
    Map.Entry<Integer, Integer> next = ends == null ? null : ends.ceilingEntry(offset);
    return next == null ? NEVER : next.getValue();
  }

  int from() {
    return from;
  }

  /** Whether a token whose opener has a fence, and ends at an offset, is ever closed. */
  boolean closes(String fence, int offset) {
    return tokenEnd(fence, offset) != NEVER;
  }
}
