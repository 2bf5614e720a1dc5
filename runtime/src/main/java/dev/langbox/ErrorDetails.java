package dev.langbox;

import java.util.List;
import java.util.Optional;

/** The facts behind a {@link SyntaxError}'s message, for tools that act on it or word it anew. */
public interface ErrorDetails {
  /** Returns the name of the language whose text has the error. */
  String language();

  /**
   * Returns the text that does not fit: what was skipped, or else the token that came in place of
   * what is missing. It is empty where the language's text ends.
   */
  String found();

  /**
   * Returns every token that could stand at the error, named as by {@link Snapshot#tokensAt(int)}.
   * Keywords that could only be names there are left out.
   */
  List<String> expected();

  /** Returns the other place that the error is about, such as a missing bracket's partner. */
  Optional<Related> related();

  /**
   * Returns edits that would each mend the error, the likeliest first. There is none if what is
   * missing is a name or anything else that only the author knows.
   */
  List<Fix> fixes();

  /** A range of the same snapshot that helps to explain an error. */
  interface Related extends Range {
    /** Says what the range has to do with the error. */
    String message();
  }

  /** An edit of the error's snapshot, to be made with {@link EditorModel#replace}. */
  interface Fix extends Range {
    /** Returns the text that replaces the range. */
    String text();

    /** Says what the edit does, for a menu. */
    String title();
  }
}
