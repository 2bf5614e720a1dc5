package dev.langbox.text;

/** Reads a rope, remembering the last chunk so that nearby reads cost nothing. */
public final class TextReader implements CharSequence {
  private final Rope text;
  private String chunk = "";
  private int chunkStart;

  public TextReader(Rope text) {
    this.text = text;
  }

  public Rope text() {
    return text;
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public String subSequence(int from, int to) {
    return text.substring(from, to);
  }

  @Override
  public String toString() {
    return text.toString();
  }

  @Override
  public char charAt(int offset) {
    seek(offset);
    return chunk.charAt(offset - chunkStart);
  }

  /** Returns the code point at an offset. A surrogate pair that crosses the limit is not one. */
  public int codePointAt(int offset, int limit) {
    char first = charAt(offset);
    if (Character.isHighSurrogate(first)
        && offset + 1 < limit
        && Character.isLowSurrogate(charAt(offset + 1))) {
      return Character.toCodePoint(first, charAt(offset + 1));
    }
    return first;
  }

  public boolean isLineEnd(int offset) {
    return charAt(offset) == '\n' || charAt(offset) == '\r';
  }

  private boolean isBlank(int offset) {
    return charAt(offset) == ' ' || charAt(offset) == '\t';
  }

  /** Returns the first offset of a range that holds no space or tab, or the range's end. */
  public int skipBlanks(int from, int to) {
    int offset = from;
    while (offset < to && isBlank(offset)) {
      offset++;
    }
    return offset;
  }

  /** Returns the first offset of a range that holds no whitespace, or the range's end. */
  public int skipWhitespace(int from, int to) {
    int offset = from;
    while (offset < to && Character.isWhitespace(charAt(offset))) {
      offset++;
    }
    return offset;
  }

  /** Returns where a range ends without the whitespace at its end. */
  public int backOverWhitespace(int from, int to) {
    int offset = to;
    while (offset > from && Character.isWhitespace(charAt(offset - 1))) {
      offset--;
    }
    return offset;
  }

  /** Returns where a range ends without the spaces and tabs at its end. */
  public int backOverBlanks(int from, int to) {
    int offset = to;
    while (offset > from && isBlank(offset - 1)) {
      offset--;
    }
    return offset;
  }

  /** Returns the offset after the last line break of a range, or the range's start. */
  public int backToLineStart(int from, int to) {
    int offset = to;
    while (offset > from && !isLineEnd(offset - 1)) {
      offset--;
    }
    return offset;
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
