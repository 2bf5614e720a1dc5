package dev.langbox.dsl.pattern;

/** Bounds the character classes of one grammar. A few characters can name hundreds of ranges. */
public final class RangeAllowance {
  /** Enough to write a class with all letters some 1,500 times. */
  static final int MOST_RANGES = 1_000_000;

  private long ranges;

  void count(CodePoints set) {
    ranges += set.bounds().size() / 2;
  }

  boolean isSpent() {
    return ranges > MOST_RANGES;
  }
}
