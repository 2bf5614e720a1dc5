package dev.langbox;

/** One step of a policy's decision about a range: see {@link EditorModel#traceTo}. */
public interface Trace extends Range {
  /** Returns the inner language that the step concerns, or the empty string. */
  String language();

  /** Says what was or was not done, and why. The words are for people, and may change. */
  String reason();
}
