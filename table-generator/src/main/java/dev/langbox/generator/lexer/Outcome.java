package dev.langbox.generator.lexer;

import java.util.ArrayList;
import java.util.List;

/**
 * What a text that leads to some state is.
 *
 * @param terminals those that it can be, the best first. All but the last may be refused.
 * @param atEnd the terminal that it is instead if no text follows, or -1
 */
record Outcome(List<Integer> terminals, int atEnd) {
  /** Takes the patterns that match the text, in the order in which they win a tie. */
  static Outcome of(List<Pattern> matching) {
    List<Integer> terminals = new ArrayList<>(1);
    int atEnd = -1;
    boolean isSettled = false;
    for (Pattern pattern : matching) {
      if (pattern.role() == Pattern.Role.TOKEN_AT_END) {
        atEnd = atEnd < 0 ? pattern.terminal() : atEnd;
      } else if (!isSettled) {
        terminals.add(pattern.terminal());
        isSettled = !pattern.mayBeRefused();
      }
    }
    return new Outcome(terminals, atEnd);
  }

  /** Returns the best terminal, or -1. */
  int best() {
    return terminals.isEmpty() ? -1 : terminals.get(0);
  }

  int[] runnersUp() {
    return terminals.stream().skip(1).mapToInt(Integer::intValue).toArray();
  }
}
