package dev.langbox;

/** A token that has a style. */
public interface Highlight extends Range {
  /** Returns the style that the grammar gives it, such as {@code keyword} or {@code comment}. */
  String style();

  /** Returns the name of its grammar. */
  String language();
}
