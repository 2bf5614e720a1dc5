package dev.langbox.view;

import dev.langbox.Box;
import dev.langbox.text.Rope;
import dev.langbox.tree.LanguageBox;

/** A box of a snapshot. Two are equal when they have the same place in the same text. */
abstract class ShownBox implements Box {
  /** Returns the text of the document that it was found in. */
  abstract Rope source();

  /** Returns the depth of its content, or 0 in a string. */
  abstract int depth();

  abstract LanguageBox box();

  @Override
  public final String language() {
    return box().embedding().language();
  }

  @Override
  public final boolean isCommitted() {
    return box().committed();
  }

  @Override
  public final boolean isPinned() {
    return box().pinned();
  }

  @Override
  public final boolean isEntered() {
    return box().state() == LanguageBox.State.ENTERED;
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof ShownBox box
        && source() == box.source()
        && depth() == box.depth()
        && from() == box.from()
        && to() == box.to()
        && language().equals(box.language());
  }

  @Override
  public final int hashCode() {
    return 31 * from() + to();
  }

  @Override
  public final String toString() {
    return language() + " " + from() + ".." + to();
  }
}
