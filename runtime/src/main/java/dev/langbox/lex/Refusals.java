package dev.langbox.lex;

import dev.langbox.table.LexerTable;
import dev.langbox.text.TextReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Applies {@code not followed by}. The automaton finds the longest match without it, and only if
 * that is refused are the others tried, the longest first. Its fields describe the last review.
 */
final class Refusals {
  /** One offset in so many is remembered, which is enough to keep each review short. */
  private static final int SPACING = 64;

  private final LexerTable table;
  private final TextReader reader;
  private final Automaton automaton;
  private final Work work;

  /**
   * The points from which every match is refused, with how far it took reading to learn that. A
   * long number with a letter after it would otherwise be tried in full from each of its digits.
   */
  private final Map<Point, Integer> hopeless = new HashMap<>(0);

  /** The terminal of the best match that is not refused, or -1. */
  int matched;

  int end;

  /** The offset after the last character that a refusal read, or 0. */
  int reach;

  private record Point(int state, int offset, int limit) {}

  Refusals(LexerTable table, TextReader reader, Automaton automaton, Work work) {
    this.table = table;
    this.reader = reader;
    this.automaton = automaton;
    this.work = work;
  }

  /** Reviews the match that the automaton has just found from a start state. */
  void review(int startState, int from, int limit) {
    reach = 0;
    if (takes(automaton.matched, automaton.end, limit)) {
      return;
    }
    List<Point> path = path(startState, from, end, limit);
    for (int i = path.size() - 1; i >= 0; i--) {
      if (takesAny(path.get(i))) {
        return;
      }
      if (path.get(i).offset % SPACING == 0) {
        hopeless.put(path.get(i), reach);
      }
    }
    matched = -1;
  }

  /** Returns the point after each character of a range, up to one that is known to be hopeless. */
  private List<Point> path(int startState, int from, int to, int limit) {
    List<Point> path = new ArrayList<>();
    int state = startState;
    for (int offset = from; offset < to; ) {
      int character = reader.codePointAt(offset, limit);
      offset += Character.charCount(character);
      work.countCharacters(1);
      state = table.next()[state * table.classCount() + table.classOf(character)];
      Point point = new Point(state, offset, limit);
      Integer known = offset % SPACING == 0 ? hopeless.get(point) : null;
      if (known != null) {
        reach = Math.max(reach, known);
        break;
      }
      path.add(point);
    }
    return path;
  }

  private boolean takesAny(Point point) {
    int best = table.accepted()[point.state];
    boolean taken = best >= 0 && takes(best, point.offset, point.limit);
    for (int runnerUp : table.lookaheads().runnersUp(point.state)) {
      taken = taken || takes(runnerUp, point.offset, point.limit);
    }
    return taken;
  }

  private boolean takes(int terminal, int matchEnd, int limit) {
    matched = terminal;
    end = matchEnd;
    int refusal = table.lexemes()[terminal].refusalStart();
    if (refusal == LexerTable.DEAD) {
      return true;
    }
    boolean isRefused = automaton.run(refusal, matchEnd, limit);
    reach = Math.max(reach, automaton.reach);
    return !isRefused;
  }
}
