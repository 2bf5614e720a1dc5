package dev.langbox;

import java.util.List;

/** A range of a snapshot that is written in an inner language. */
public interface Box extends Range {
  /** Returns the name of the inner grammar. */
  String language();

  /** Returns the text inside. In a string, its escapes are decoded. */
  String text();

  /** Returns the root of the inner tree. Taken from here, it has no parent. */
  Node content();

  /** Returns the boxes directly inside, in order. */
  List<Box> boxes();

  /**
   * Whether the box is settled: no policy removes or shrinks it. The standard one may still join
   * more text to it, and it is then uncommitted until the caret leaves.
   */
  boolean isCommitted();

  /** Whether text typed at its edges lands inside: see {@link EditorModel#enterBox}. */
  boolean isEntered();
}
