package dev.langbox.lex;

import dev.langbox.table.ModeAction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A persistent stack that is never empty: of lexer modes with their fences, or of columns. */
public final class Frames {
  private final int value;
  private final String fence;
  private final @Nullable Frames below;
  private final int hash;

  Frames(int value, String fence, @Nullable Frames below) {
    this.value = value;
    this.fence = fence;
    this.below = below;
    hash = ((below == null ? 0 : below.hash) * 31 + value + 1) * 31 + fence.hashCode();
  }

  int value() {
    return value;
  }

  String fence() {
    return fence;
  }

  /** Returns at most so many values, the top one first. */
  public List<Integer> topValues(int most) {
    List<Integer> values = new ArrayList<>();
    for (Frames frame = this; frame != null && values.size() < most; frame = frame.below) {
      values.add(frame.value);
    }
    return values;
  }

  boolean isBottom() {
    return below == null;
  }

  Frames withTop(int changed, String changedFence) {
    return new Frames(changed, changedFence, below);
  }

  /** The bottom frame stays. */
  Frames pop() {
    return below == null ? this : below;
  }

  /** Returns the modes after a token with a {@link ModeAction} and a fence. */
  Frames after(int action, String tokenFence) {
    return switch (ModeAction.type(action)) {
      case ModeAction.PUSH -> new Frames(ModeAction.mode(action), tokenFence, this);
      case ModeAction.SWITCH -> withTop(ModeAction.mode(action), tokenFence);
      case ModeAction.POP -> pop();
      case ModeAction.RESET -> bottom();
      default -> this;
    };
  }

  private Frames bottom() {
    Frames frame = this;
    while (frame.below != null) {
      frame = frame.below;
    }
    return frame;
  }

  @Override
  public boolean equals(Object object) {
    if (!(object instanceof Frames frames)) {
      return false;
    }
    Frames other = frames;
    for (Frames own = this; own != other; own = own.below, other = other.below) {
      if (own == null
          || other == null
          || own.hash != other.hash
          || own.value != other.value
          || !own.fence.equals(other.fence)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Lists the frames from the top. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    for (Frames frame = this; frame != null; frame = frame.below) {
      out.append(frame.value).append(frame.fence).append(' ');
    }
    return out.toString();
  }
}
