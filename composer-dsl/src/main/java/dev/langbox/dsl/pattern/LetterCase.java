package dev.langbox.dsl.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Which code points differ only in case, in any locale. ASCII letters pair only with each other, so
 * that a keyword is never spelt with a long s, a dotless i or a Kelvin sign.
 */
public final class LetterCase {
  private static final int ASCII_LIMIT = 0x80;

  /** Only the first two planes have letters with case. */
  private static final int CASED_LIMIT = 0x20000;

  private static final NavigableMap<Integer, CodePoints> ASCII = variants(0, ASCII_LIMIT);

  /** A class of its own, so that grammars in plain ASCII never pay for the table. */
  private static final class Beyond {
    static final NavigableMap<Integer, CodePoints> VARIANTS = variants(ASCII_LIMIT, CASED_LIMIT);

    private Beyond() {}
  }

  private LetterCase() {}

  /** Returns a spelling that two texts share exactly if they differ only in case. */
  public static String fold(String text) {
    StringBuilder folded = new StringBuilder();
    text.codePoints().forEach(codePoint -> folded.appendCodePoint(fold(codePoint)));
    return folded.toString();
  }

  private static int fold(int codePoint) {
    int folded = Character.toLowerCase(Character.toUpperCase(codePoint));
    return codePoint >= ASCII_LIMIT && folded < ASCII_LIMIT ? codePoint : folded;
  }

  /** Returns one code point in each of its cases. */
  static CodePoints anyCase(int codePoint) {
    CodePoints variants = (codePoint < ASCII_LIMIT ? ASCII : Beyond.VARIANTS).get(codePoint);
    return variants == null ? CodePoints.of(codePoint) : variants;
  }

  /** Returns a set with the other cases of its members added. */
  static CodePoints anyCase(CodePoints set) {
    List<CodePoints> parts = new ArrayList<>(List.of(set));
    for (int i = 0; i < set.bounds().size(); i += 2) {
      int from = set.bounds().get(i);
      int to = set.bounds().get(i + 1);
      parts.addAll(ASCII.subMap(from, to).values());
      if (to > ASCII_LIMIT) {
        parts.addAll(Beyond.VARIANTS.subMap(from, to).values());
      }
    }
    return CodePoints.union(parts);
  }

  private static NavigableMap<Integer, CodePoints> variants(int from, int to) {
    Map<Integer, List<Integer>> groups = new HashMap<>();
    for (int codePoint = from; codePoint < to; codePoint++) {
      int folded = fold(codePoint);
      if (folded != codePoint) {
        groups.computeIfAbsent(folded, key -> new ArrayList<>(List.of(key))).add(codePoint);
      }
    }
    NavigableMap<Integer, CodePoints> variants = new TreeMap<>();
    for (List<Integer> group : groups.values()) {
      CodePoints set = CodePoints.union(group.stream().map(CodePoints::of).toList());
      group.forEach(member -> variants.put(member, set));
    }
    return variants;
  }
}
