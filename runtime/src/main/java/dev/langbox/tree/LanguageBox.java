package dev.langbox.tree;

import dev.langbox.table.Embedding;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A box, without its position.
 *
 * @param reach how far past its end the box engine read when it last reviewed it
 * @param string null unless the box is inside a string
 */
public record LanguageBox(
    Embedding embedding, Layer content, State state, int reach, @Nullable InString string) {
  public LanguageBox(Embedding embedding, Layer content, State state) {
    this(embedding, content, state, 0, null);
  }

  /**
   * What a box inside a string has beside its tree.
   *
   * @param text what the tree is of
   * @param quoteLength how far before the box its string starts
   * @param errorsTo the offset of that text from which on no error is shown
   * @param errors how many are shown
   */
  public record InString(VirtualText text, int quoteLength, int errorsTo, int errors) {}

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
    return string == null ? content.length() : string.text.boxLength();
  }

  /** Returns the number of errors that it shows, at any depth. */
  public int errors() {
    return string == null ? content.errors() : string.errors;
  }

  /** Returns what only a box inside a string has. */
  public InString inString() {
    return Objects.requireNonNull(string);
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
    return new LanguageBox(embedding, changed, state, reach, string);
  }

  public LanguageBox withState(State changed) {
    return new LanguageBox(embedding, content, changed, reach, string);
  }

  public LanguageBox withReach(int changed) {
    return new LanguageBox(embedding, content, state, changed, string);
  }
}
