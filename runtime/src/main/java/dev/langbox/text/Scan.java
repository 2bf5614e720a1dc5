package dev.langbox.text;

import org.jspecify.annotations.Nullable;

/**
 * A left-to-right search through a rope that mostly finds nothing, such as that for the end of an
 * unclosed comment. Each part of the rope remembers the last searches that crossed it, so after an
 * edit the same search costs only the parts that changed.
 */
public abstract class Scan {
  /** What {@link #read} returns for a chunk that the caller has to look at itself. */
  protected static final int FOUND = -1;

  /** Searches shorter than this are not worth remembering. */
  public static final int WORTHWHILE = 2048;

  /** One unclosed opener can start several searches, as its tail may open something else. */
  private static final int REMEMBERED = 4;

  private final Object key;
  private int state;
  private int offset;

  /** The states before and after a part of a rope. It is immutable, so threads may race for it. */
  record Crossing(Object key, int before, int after, @Nullable Crossing older) {}

  /** Searches with equal keys must give equal results for the same text. */
  protected Scan(Object key, int state, int offset) {
    this.key = key;
    this.state = state;
    this.offset = offset;
  }

  /** Returns the state after a chunk, or {@link #FOUND}. It must not depend on any other text. */
  protected abstract int read(int before, int from, int to);

  /** Moves from the start of a chunk over all those in which nothing is found, up to a limit. */
  public final void skip(Rope text, int limit) {
    cross(text, 0, limit);
  }

  /** Returns whether the search has got to the end of a part. */
  private boolean cross(Rope part, int start, int limit) {
    int end = start + part.length();
    if (end <= offset) {
      return true;
    }
    boolean isWhole = start == offset && end <= limit;
    int before = state;
    int known = 0;
    for (Crossing old = part.crossing; old != null && isWhole; old = old.older, known++) {
      if (old.before == before && old.key.equals(key)) {
        state = old.after;
        offset = end;
        return true;
      }
    }
    boolean crossed =
        part.isChunk()
            ? isWhole && crossChunk(part, start)
            : cross(part.firstPart(), start, limit)
                && cross(part.secondPart(), start + part.firstPart().length(), limit);
    if (crossed && isWhole) {
      part.crossing = new Crossing(key, before, state, known < REMEMBERED ? part.crossing : null);
    }
    return crossed;
  }

  private boolean crossChunk(Rope chunk, int start) {
    int end = start + chunk.length();
    boolean endsInCodePoint = Character.isHighSurrogate(chunk.charAt(chunk.length() - 1));
    int after = endsInCodePoint ? FOUND : read(state, start, end);
    if (after != FOUND) {
      state = after;
      offset = end;
    }
    return after != FOUND;
  }

  public final int state() {
    return state;
  }

  public final int offset() {
    return offset;
  }
}
