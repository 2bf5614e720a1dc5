package dev.langbox.generator.workbench;

import dev.langbox.Box;
import dev.langbox.Policy;
import dev.langbox.Snapshot;
import dev.langbox.SourceFile;
import dev.langbox.SyntaxError;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.dsl.Place;
import dev.langbox.dsl.Source;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a check finds in one file. It holds no tree, and the text only if there is a problem.
 *
 * @param problems the syntax errors and ties, in order
 * @param boxes how many boxes there are of each kind, at any depth
 * @param warnings about the companion file
 */
public record Findings(List<Problem> problems, Map<BoxKind, Integer> boxes, List<String> warnings) {
  /** The inner grammar and rule of a box. */
  public record BoxKind(String language, String rule) {}

  /** A line, and a column in UTF-16 code units. Both count from 1. */
  public record Position(int line, int column) {}

  /** A syntax error, or a tie between boxes. */
  public record Problem(Diagnostic diagnostic, boolean isTie, Position start, Position end) {}

  /** Checks a file, with the boxes that its companion records. Any thread may call this. */
  public static Findings of(Catalog.Opener language, SourceFile file) throws IOException {
    List<String> warnings = new ArrayList<>();
    Snapshot<?> snapshot = Subject.load(language.open("", Policy.standard()), file, warnings::add);
    Map<BoxKind, Integer> boxes = new HashMap<>();
    Deque<Box> waiting = new ArrayDeque<>(snapshot.boxes());
    for (Box box = waiting.poll(); box != null; box = waiting.poll()) {
      boxes.merge(new BoxKind(box.language(), box.rule()), 1, Integer::sum);
      waiting.addAll(box.boxes());
    }
    Source source = new Source(file.path().toString(), snapshot.text());
    return new Findings(
        snapshot.problems().stream().map(error -> problem(error, source, snapshot)).toList(),
        Map.copyOf(boxes),
        List.copyOf(warnings));
  }

  /** Returns the problems as a build shows them. */
  public List<Diagnostic> diagnostics() {
    return problems.stream().map(Problem::diagnostic).toList();
  }

  private static Problem problem(SyntaxError error, Source source, Snapshot<?> snapshot) {
    return new Problem(
        Diagnostic.error(new Place(source, error.from(), error.to()), error.message()),
        error.details().isEmpty(),
        position(error.from(), snapshot),
        position(error.to(), snapshot));
  }

  private static Position position(int offset, Snapshot<?> snapshot) {
    return new Position(snapshot.lineOf(offset) + 1, snapshot.columnOf(offset) + 1);
  }
}
