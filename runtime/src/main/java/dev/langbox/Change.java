package dev.langbox;

import java.util.List;

/**
 * What one call did to a document. The text from {@link #from()} to {@link #oldTo()} gave way to
 * that from {@link #from()} to {@link #newTo()}; all three are equal if only boxes changed.
 *
 * @param <R> the type of the root node
 */
public interface Change<R extends Node> {
  /** Returns the document before. */
  Snapshot<R> before();

  /** Returns the document after. */
  Snapshot<R> after();

  /** Returns the start of the replaced text. */
  int from();

  /** Returns the end of the replaced text, in the document before. */
  int oldTo();

  /** Returns the end of the new text. */
  int newTo();

  /** Returns the ranges of the document after whose tokens, errors or boxes differ, in order. */
  List<Range> ranges();
}
