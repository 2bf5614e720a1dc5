package dev.langbox.tree;

import dev.langbox.table.Embedding;
import org.jspecify.annotations.Nullable;

/**
 * A box, without its position.
 *
 * @param reach how far past its end the box engine read when it last reviewed it
 * @param decoded for a box inside a string, the text that its content is a tree of
 */
public record LanguageBox(
    Embedding embedding, Layer content, State state, int reach, @Nullable Decoded decoded) {
  public LanguageBox(Embedding embedding, Layer content, State state) {
    this(embedding, content, state, 0, null);
  }

  /** Who decides a box's extent. */
  public enum State {
    /** The box engine may remove or resize it. */
    UNCOMMITTED,
    /** It keeps its text, though a larger box may take that in. */
    COMMITTED,
    /** Committed, and text typed at its edges lands inside until the caret leaves. */
    ENTERED
  }

  public int length() {
    return decoded == null ? content.length() : decoded.rawLength();
  }

  public boolean committed() {
    return state != State.UNCOMMITTED;
  }

  public LanguageBox withContent(Layer changed) {
    return new LanguageBox(embedding, changed, state, reach, decoded);
  }

  public LanguageBox withState(State changed) {
    return new LanguageBox(embedding, content, changed, reach, decoded);
  }

  public LanguageBox withReach(int changed) {
    return new LanguageBox(embedding, content, state, changed, decoded);
  }
}
