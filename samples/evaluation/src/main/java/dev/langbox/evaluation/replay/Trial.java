package dev.langbox.evaluation.replay;

/**
 * One edit of a base file: delete {@code span} code units at {@code offset}, then enter {@code
 * before}, {@code fragment} and {@code after}. The fragment is in the inner language.
 */
public record Trial(
    String id,
    String composition,
    String kind,
    Base base,
    int offset,
    int span,
    String before,
    String fragment,
    String after) {
  /** A file that trials edit. */
  public record Base(String name, String text) {}

  public Trial {
    if (span > base.text().length() - offset) {
      throw new IllegalArgumentException(
          "offset "
              + offset
              + " and span "
              + span
              + " reach past the end of "
              + base.name()
              + ", whose length is "
              + base.text().length());
    }
  }

  /** Returns all that is entered. */
  public String keys() {
    return before + fragment + after;
  }

  /** Returns the base's text once the edit is made. */
  public String finishedText() {
    return base.text().substring(0, offset) + keys() + base.text().substring(offset + span);
  }

  /** Whether a range of the finished text is the fragment and, beside it, only typed blanks. */
  boolean isFragment(int from, int to) {
    int start = offset + before.length();
    int end = start + fragment.length();
    int earliest = offset + before.stripTrailing().length();
    int latest = end + after.length() - after.stripLeading().length();
    return earliest <= from && from <= start && end <= to && to <= latest;
  }
}
