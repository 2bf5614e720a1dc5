package dev.langbox;

import java.util.Optional;

/**
 * A syntax error. Its range is the text that was skipped, or the part of that which is wrong, and
 * is empty if something is missing.
 */
public interface SyntaxError extends Range {
  /** Says what is wrong, in words for a person. The wording may change between releases. */
  String message();

  /**
   * Returns the facts behind the message. Each of {@link Snapshot#errors()} has them, but for a
   * tie.
   */
  default Optional<ErrorDetails> details() {
    return Optional.empty();
  }
}
