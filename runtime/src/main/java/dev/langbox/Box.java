package dev.langbox;

import java.util.List;

/** A range of a snapshot that is written in an inner language. */
public interface Box extends Range {
  /** Returns the name of the inner grammar. */
  String language();

  /** Returns the name of the inner grammar's rule that the text is read as. */
  String rule();

  /**
   * Returns the text inside. In a string, its escapes are decoded and its pieces joined, with
   * U+FFFC in place of the host's code between them.
   */
  String text();

  /**
   * Returns the places in a string whose text the program supplies, in order: placeholders, and the
   * host's code between the pieces. The last may be code that follows the box.
   */
  default List<Range> holes() {
    return List.of();
  }

  /** Returns the root of the inner tree. Taken from here, it has no parent. */
  Node content();

  /** Returns the boxes directly inside, in order. */
  List<Box> boxes();

  /**
   * Whether the box is settled: it is pinned, the caret has left it, or it was found on opening.
   * The paper's policy leaves it alone. The standard one changes it only if it is not pinned, and
   * the text then reads clearly better.
   */
  boolean isCommitted();

  /** Whether the user made, chose, resized or committed it by command. No policy changes it. */
  default boolean isPinned() {
    return isEntered();
  }

  /** Whether text typed at its edges lands inside: see {@link EditorModel#enterBox}. */
  boolean isEntered();
}
