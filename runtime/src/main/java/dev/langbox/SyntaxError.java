package dev.langbox;

/** A syntax error. Its range is the text that was skipped, and is empty if something is missing. */
public interface SyntaxError extends Range {
  /** Says what was expected and, if anything was skipped, what was found. */
  String message();
}
