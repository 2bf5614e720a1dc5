package dev.langbox.tree;

import dev.langbox.table.Embedding;

/**
 * A box, without its position.
 *
 * @param reach how far past its end the box engine read when it last reviewed it
 */
public record LanguageBox(Embedding embedding, Layer content, State state, int reach) {
  /** Who decides a box's extent. */
  public enum State {
    /** The box engine may remove or resize it. */
    UNCOMMITTED,
    /** Only the user may. */
    COMMITTED,
    /** Committed, and text typed at its edges lands inside until the caret leaves. */
    ENTERED
  }

  public int length() {
    return content.length();
  }

  public boolean committed() {
    return state != State.UNCOMMITTED;
  }

  public LanguageBox withContent(Layer changed) {
    return new LanguageBox(embedding, changed, state, reach);
  }

  public LanguageBox withState(State changed) {
    return new LanguageBox(embedding, content, changed, reach);
  }

  public LanguageBox withReach(int changed) {
    return new LanguageBox(embedding, content, state, changed);
  }
}
