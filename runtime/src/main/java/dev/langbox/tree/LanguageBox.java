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
    /**
     * The caret has left it, or it was found on opening. The paper's policy leaves it alone, and
     * the standard one pays to change it.
     */
    COMMITTED,
    /** The user made, chose, resized or committed it by command. No policy changes it. */
    PINNED,
    /** Pinned, and text typed at its edges lands inside until the caret leaves. */
    ENTERED;

    /** Returns the state once the caret has left. */
    public State settled() {
      return switch (this) {
        case UNCOMMITTED, COMMITTED -> COMMITTED;
        case PINNED, ENTERED -> PINNED;
      };
    }
  }

  public int length() {
    return decoded == null ? content.length() : decoded.rawLength();
  }

  public boolean committed() {
    return state != State.UNCOMMITTED;
  }

  public boolean pinned() {
    return state.settled() == State.PINNED;
  }

  /** Whether a policy may remove or resize it: neither the user nor its delimiters fix it. */
  public boolean isLoose() {
    return !pinned() && !embedding.isDelimited();
  }

  /** Whether the caret's leaving would change nothing about it. */
  public boolean isSettled() {
    return state.settled() == state;
  }

  /** Whether it is pinned, or has a pinned box in it at any depth. */
  public boolean holdsPin() {
    return pinned() || content.boxes().anyPinned();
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
