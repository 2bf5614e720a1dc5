package dev.langbox.sqlinjava;

import dev.langbox.Snapshot;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The reasons to refuse a text. Each place keeps the first that is found there. */
final class Problems {
  private final Snapshot<?> source;
  private final Map<Integer, String> causes = new TreeMap<>();

  Problems(Snapshot<?> source) {
    this.source = source;
  }

  void add(int offset, String cause) {
    causes.putIfAbsent(offset, cause.replaceAll("\\s*\\R\\s*", " "));
  }

  void refuseIfAny() throws RefusedException {
    if (!causes.isEmpty()) {
      throw new RefusedException(
          causes.entrySet().stream()
              .map(problem -> placeOf(problem.getKey()) + ": " + problem.getValue())
              .collect(Collectors.joining("\n")));
    }
  }

  /** Columns count code points, as in Langbox's own messages. */
  String placeOf(int offset) {
    int line = source.lineOf(offset);
    long column = source.text(source.lineStart(line), offset).codePoints().count();
    return (line + 1) + ":" + (column + 1);
  }
}
