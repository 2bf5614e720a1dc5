package dev.langbox.dsl.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A set of code points.
 *
 * @param bounds strictly ascending; each pair is a half-open range
 */
record CodePoints(List<Integer> bounds) {
  static final int LIMIT = Character.MAX_CODE_POINT + 1;

  /** Takes pairs of first and last characters, in ascending order and not touching. */
  static CodePoints ofPairs(String pairs) {
    return new CodePoints(
        IntStream.range(0, pairs.length()).mapToObj(i -> pairs.charAt(i) + i % 2).toList());
  }

  static CodePoints range(int first, int last) {
    return new CodePoints(List.of(first, last + 1));
  }

  static CodePoints of(int codePoint) {
    return range(codePoint, codePoint);
  }

  static CodePoints union(List<CodePoints> sets) {
    record Range(int from, int to) {}
    List<Range> ranges = new ArrayList<>();
    for (CodePoints set : sets) {
      for (int i = 0; i < set.bounds.size(); i += 2) {
        ranges.add(new Range(set.bounds.get(i), set.bounds.get(i + 1)));
      }
    }
    ranges.sort(Comparator.comparingInt(Range::from));
    List<Integer> bounds = new ArrayList<>();
    for (Range range : ranges) {
      int last = bounds.size() - 1;
      if (last >= 0 && range.from() <= bounds.get(last)) {
        bounds.set(last, Math.max(range.to(), bounds.get(last)));
      } else {
        bounds.add(range.from());
        bounds.add(range.to());
      }
    }
    return new CodePoints(List.copyOf(bounds));
  }

  CodePoints complement() {
    List<Integer> flipped = new ArrayList<>(bounds);
    if (contains(0)) {
      flipped.remove(0);
    } else {
      flipped.add(0, 0);
    }
    if (contains(LIMIT - 1)) {
      flipped.remove(flipped.size() - 1);
    } else {
      flipped.add(LIMIT);
    }
    return new CodePoints(List.copyOf(flipped));
  }

  boolean contains(int codePoint) {
    int found = Collections.binarySearch(bounds, codePoint);
    return (found >= 0 ? found : -found - 2) % 2 == 0;
  }
}
