package dev.langbox;

/** A box that the editor could make, but leaves to the user: see {@link EditorModel#apply}. */
public interface Choice extends Range {
  /** Returns the name of the inner grammar. */
  String language();
}
