package dev.langbox.document;

/** The most that a document may hold. Past these, a change is refused before it does any work. */
public final class Limits {
  /** In UTF-16 code units. */
  public static final int MAX_LENGTH = 32 << 20;

  /** How deep boxes may nest. An edit parses every layer round it again. */
  public static final int MAX_BOX_DEPTH = 100;

  private Limits() {}

  public static void checkLength(long length) {
    if (length > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "the text would have " + length + " characters, and the limit is " + MAX_LENGTH);
    }
  }

  /** Refuses a box in a layer that is as deep as layers may be. */
  public static void checkRoomIn(Site host) {
    if (host.depth() >= MAX_BOX_DEPTH) {
      throw new IllegalArgumentException("boxes nest at most " + MAX_BOX_DEPTH + " deep");
    }
  }
}
