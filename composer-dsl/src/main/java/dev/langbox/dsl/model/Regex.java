package dev.langbox.dsl.model;

import java.util.List;

/** A regular expression over code points. Letter case, fragments and properties are expanded. */
public sealed interface Regex {
  /**
   * One code point of a set.
   *
   * @param bounds ascending; each pair is a half-open range
   */
  record Characters(List<Integer> bounds) implements Regex {}

  /** Each part in turn; with no parts, the empty string. */
  record Concatenation(List<Regex> parts) implements Regex {}

  /** Any one option. */
  record Union(List<Regex> options) implements Regex {}

  /** The body from {@code min} to {@code max} times. */
  record Repetition(Regex body, int min, int max) implements Regex {
    /** The {@code max} of {@code *} and {@code +}. */
    public static final int UNBOUNDED = -1;
  }
}
