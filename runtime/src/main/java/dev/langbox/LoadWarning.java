package dev.langbox;

/** Why {@link EditorModel#load} could not take a file's boxes just as they were recorded. */
public interface LoadWarning {
  /** What is wrong with the companion. Later releases may add causes. */
  enum Cause {
    /** The text has changed since it was written, as after a merge or a formatter. */
    STALE,
    /** Some or all of it cannot be read. */
    DAMAGED,
    /** A later release wrote it, in a format that this one lacks. */
    NEWER_FORMAT,
    /** It records a language that the composition lacks. */
    OTHER_COMPOSITION
  }

  /** Returns what is wrong. */
  Cause cause();

  /** Returns a line for the user, with the place, the cause and what was done about it. */
  String message();
}
