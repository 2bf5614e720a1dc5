package dev.langbox.dsl.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The general categories, as the running JDK knows them. One pass on first use finds them all. */
final class UnicodeCategories {
  /** Indexed by the result of {@link Character#getType(int)}, which is never 17. */
  private static final List<String> NAMES =
      List.of(
          "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Cn Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
              .split(" ", -1));

  private static final Map<String, CodePoints> BY_NAME = scan();

  private UnicodeCategories() {}

  /** Returns a category such as {@code Lu}, or a group of them such as {@code L}. */
  static Optional<CodePoints> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  private static Map<String, CodePoints> scan() {
    Map<String, List<CodePoints>> runs = new HashMap<>();
    int from = 0;
    while (from < CodePoints.LIMIT) {
      int type = Character.getType(from);
      int to = endOfRun(from, type);
      for (String name : List.of(NAMES.get(type), NAMES.get(type).substring(0, 1))) {
        runs.computeIfAbsent(name, unused -> new ArrayList<>()).add(CodePoints.range(from, to - 1));
      }
      from = to;
    }
    Map<String, CodePoints> categories = new HashMap<>();
    runs.forEach((name, ranges) -> categories.put(name, CodePoints.union(ranges)));
    return categories;
  }

  private static int endOfRun(int from, int type) {
    int to = from + 1;
    while (to < CodePoints.LIMIT && Character.getType(to) == type) {
      to++;
    }
    return to;
  }
}
