package dev.langbox;

import dev.langbox.text.Rope;
import dev.langbox.view.SnapshotView;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A text has no single valid tree: see {@link Snapshot#requireValid}. The message has a line {@code
 * line:column: cause} for each of the first problems, counting lines and code points from 1.
 */
public final class SyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MAX_LISTED = 20;

  private final transient @Nullable List<SyntaxError> problems;

  SyntaxException(Snapshot<?> snapshot, List<SyntaxError> problems) {
    super(list(snapshot, problems));
    this.problems = List.copyOf(problems);
  }

  /** Returns the errors and ties in order. A tie's message shows its candidates. */
  public List<SyntaxError> problems() {
    return problems == null ? List.of() : problems;
  }

  private static String list(Snapshot<?> snapshot, List<SyntaxError> problems) {
    Rope text = ((SnapshotView<?>) snapshot).document().text();
    StringJoiner lines = new StringJoiner("\n");
    for (SyntaxError problem : problems.subList(0, Math.min(problems.size(), MAX_LISTED))) {
      lines.add(text.placeOf(problem.from()) + ": " + problem.message());
    }
    return lines
        + (problems.size() > MAX_LISTED ? "\nand " + (problems.size() - MAX_LISTED) + " more" : "");
  }
}
