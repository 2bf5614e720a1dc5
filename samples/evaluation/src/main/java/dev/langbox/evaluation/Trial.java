package dev.langbox.evaluation;

import java.util.Objects;

/**
 * One edit of a base file: delete {@code span} characters at {@code offset}, then enter {@code
 * before}, {@code fragment} and {@code after}. The fragment is in the inner language.
 */
record Trial(
    String id,
    String composition,
    String base,
    int offset,
    int span,
    String before,
    String fragment,
    String after) {
  Trial {
    Objects.requireNonNull(id, "no id");
    Objects.requireNonNull(composition, "no composition");
    Objects.requireNonNull(base, "no base");
    Objects.requireNonNull(before, "no before");
    Objects.requireNonNull(fragment, "no fragment");
    Objects.requireNonNull(after, "no after");
  }

  /** A file that trials edit. */
  record Base(String name, String text) {
    Base {
      Objects.requireNonNull(name, "no name");
      Objects.requireNonNull(text, "no text");
    }
  }

  String keys() {
    return before + fragment + after;
  }
}
