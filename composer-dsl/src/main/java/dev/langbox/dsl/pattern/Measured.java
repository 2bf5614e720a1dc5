package dev.langbox.dsl.pattern;

import dev.langbox.dsl.model.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A regular expression with facts gathered while it was built. Fragments are shared, so a walk over
 * the finished expression could take exponential time.
 *
 * @param size its parts, once fragments and counted repetitions are written out
 * @param depth the height of its tree
 * @param length the code points in every match, or {@link #VARIED}
 * @param matchesSome whether it matches any string at all
 */
public record Measured(
    Regex regex, long size, int depth, long length, boolean matchesEmpty, boolean matchesSome) {

  /** The length of an expression whose matches may differ in length. */
  public static final long VARIED = -1;

  /** Returns the expression for a literal token. */
  public static Measured literal(String text, boolean ignoresCase) {
    List<Measured> parts = new ArrayList<>();
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      int codePoint = text.codePointAt(at);
      CodePoints set = ignoresCase ? LetterCase.anyCase(codePoint) : CodePoints.of(codePoint);
      parts.add(of(set));
    }
    return concatenation(parts);
  }

  static Measured of(CodePoints set) {
    return new Measured(
        new Regex.Characters(set.bounds()), 1, 1, 1, false, !set.bounds().isEmpty());
  }

  static Measured concatenation(List<Measured> parts) {
    boolean fixed = parts.stream().allMatch(part -> part.length != VARIED);
    return combine(
        parts,
        Regex.Concatenation::new,
        fixed ? parts.stream().mapToLong(Measured::length).sum() : VARIED,
        parts.stream().allMatch(Measured::matchesEmpty),
        parts.stream().allMatch(Measured::matchesSome));
  }

  static Measured union(List<Measured> options) {
    long[] lengths = options.stream().mapToLong(Measured::length).distinct().toArray();
    return combine(
        options,
        Regex.Union::new,
        lengths.length == 1 ? lengths[0] : VARIED,
        options.stream().anyMatch(Measured::matchesEmpty),
        options.stream().anyMatch(Measured::matchesSome));
  }

  Measured repeated(int min, int max) {
    return new Measured(
        new Regex.Repetition(regex, min, max),
        1 + size * Math.max(1, Math.max(min, max)),
        1 + depth,
        min == max && length != VARIED ? length * min : VARIED,
        min == 0 || matchesEmpty,
        min == 0 || matchesSome);
  }

  private static Measured combine(
      List<Measured> parts,
      Function<List<Regex>, Regex> constructor,
      long length,
      boolean matchesEmpty,
      boolean matchesSome) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return new Measured(
        constructor.apply(parts.stream().map(Measured::regex).toList()),
        1 + parts.stream().mapToLong(Measured::size).sum(),
        1 + parts.stream().mapToInt(Measured::depth).max().orElse(0),
        length,
        matchesEmpty,
        matchesSome);
  }
}
