package dev.langbox.view;

import dev.langbox.Snapshot;
import dev.langbox.SyntaxError;
import dev.langbox.boxes.Candidate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * What stands between a text and one sure tree: its ties, and the errors that they do not explain.
 */
final class Problems {
  /** A candidate is quoted up to this length at each end. */
  private static final int QUOTED = 30;

  private record Tie(int from, int to, String message) implements SyntaxError {
    @Override
    public String toString() {
      return from + ".." + to + ": " + message;
    }
  }

  private Problems() {}

  static List<SyntaxError> of(Snapshot<?> snapshot, List<Candidate> tied) {
    List<SyntaxError> problems = new ArrayList<>();
    NavigableMap<Integer, Integer> ties = new TreeMap<>();
    for (int i = 0; i < tied.size(); ) {
      int from = tied.get(i).from();
      int to = tied.get(i).to();
      StringJoiner message = new StringJoiner(" or ", "ambiguous: the box could be ", "");
      for (; i < tied.size() && tied.get(i).from() < Math.max(to, from + 1); i++) {
        to = Math.max(to, tied.get(i).to());
        message.add(describe(tied.get(i), snapshot));
      }
      ties.put(from, to);
      problems.add(new Tie(from, to, message.toString()));
    }
    for (SyntaxError error : snapshot.errors()) {
      Map.Entry<Integer, Integer> tie = ties.floorEntry(error.from());
      if (tie == null || error.from() > tie.getValue()) {
        problems.add(error);
      }
    }
    problems.sort(Comparator.comparingInt(SyntaxError::from));
    return List.copyOf(problems);
  }

  private static String describe(Candidate candidate, Snapshot<?> snapshot) {
    String text = snapshot.text(candidate.from(), candidate.to()).replaceAll("\\s+", " ");
    String shown =
        text.codePointCount(0, text.length()) <= 2 * QUOTED
            ? text
            : text.substring(0, text.offsetByCodePoints(0, QUOTED))
                + " ... "
                + text.substring(text.offsetByCodePoints(text.length(), -QUOTED));
    return candidate.embedding().language() + " `" + shown + "`";
  }
}
