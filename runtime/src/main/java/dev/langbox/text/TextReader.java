package dev.langbox.text;

/** Reads a rope, remembering the last chunk so that nearby reads cost nothing. */
public final class TextReader {
  private final Rope text;
  private String chunk = "";
  private int chunkStart;

  public TextReader(Rope text) {
    this.text = text;
  }

  public char charAt(int offset) {
    seek(offset);
    return chunk.charAt(offset - chunkStart);
  }

  /** Makes the chunk that holds an offset the current one. */
  public void seek(int offset) {
    if (offset < chunkStart || offset >= chunkEnd()) {
      text.locate(offset, this);
    }
  }

  void enter(String located, int start) {
    chunk = located;
    chunkStart = start;
  }

  public String chunk() {
    return chunk;
  }

  public int chunkStart() {
    return chunkStart;
  }

  public int chunkEnd() {
    return chunkStart + chunk.length();
  }
}
