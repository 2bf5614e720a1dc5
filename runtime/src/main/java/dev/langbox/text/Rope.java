package dev.langbox.text;

import org.jspecify.annotations.Nullable;

/** Immutable text with a line index. A line ends at LF, CR or CRLF. */
public final class Rope extends Balanced<Rope> {
  /** Small enough that an undo step stays cheap, large enough that lexers seldom change chunk. */
  private static final int CHUNK_LENGTH = 512;

  /** Empty unless this is a leaf. */
  private final String chunk;

  private final int length;

  /** A CRLF counts once, at its CR. */
  private final int lineBreaks;

  private final boolean startsWithLf;
  private final boolean endsWithCr;

  /** A cache, which changes nothing that can be seen. */
  Scan.@Nullable Crossing crossing;

  private Rope(String chunk) {
    this.chunk = chunk;
    length = chunk.length();
    lineBreaks = countBreaks(chunk, length);
    startsWithLf = chunk.startsWith("\n");
    endsWithCr = chunk.endsWith("\r");
  }

  private Rope(Rope left, Rope right) {
    super(left, right);
    chunk = "";
    length = Math.addExact(left.length, right.length);
    lineBreaks = left.lineBreaks + right.lineBreaks - splitBreaks(left, right);
    startsWithLf = left.startsWithLf;
    endsWithCr = right.endsWithCr;
  }

  public static Rope of(String text) {
    return of(text, 0, text.length());
  }

  private static Rope of(String text, int from, int to) {
    if (to - from <= CHUNK_LENGTH) {
      return new Rope(text.substring(from, to));
    }
    int middle = (from + to) >>> 1;
    return new Rope(of(text, from, middle), of(text, middle, to));
  }

  @Override
  protected Rope pair(Rope right) {
    return new Rope(this, right);
  }

  public int length() {
    return length;
  }

  boolean isChunk() {
    return height() == 0;
  }

  Rope firstPart() {
    return left();
  }

  Rope secondPart() {
    return right();
  }

  public Rope replace(int from, int to, String text) {
    if (from == 0 && to == length) {
      return of(text);
    }
    if (height() == 0) {
      return of(chunk.substring(0, from).concat(text).concat(chunk.substring(to)));
    }
    int middle = left().length;
    if (to <= middle) {
      return concat(left().replace(from, to, text), right());
    }
    if (from >= middle) {
      return concat(left(), right().replace(from - middle, to - middle, text));
    }
    return concat(left().replace(from, middle, text), right().replace(0, to - middle, ""));
  }

  private static Rope concat(Rope left, Rope right) {
    if (left.length == 0 || right.length == 0) {
      return left.length == 0 ? right : left;
    }
    if (left.height() + right.height() == 0 && left.length + right.length <= CHUNK_LENGTH / 2) {
      return new Rope(left.chunk.concat(right.chunk));
    }
    return join(left, right);
  }

  public String substring(int from, int to) {
    StringBuilder result = new StringBuilder(to - from);
    TextReader reader = new TextReader(this);
    for (int offset = from; offset < to; offset = reader.chunkEnd()) {
      reader.seek(offset);
      int start = reader.chunkStart();
      result.append(reader.chunk(), offset - start, Math.min(to, reader.chunkEnd()) - start);
    }
    return result.toString();
  }

  public char charAt(int offset) {
    return new TextReader(this).charAt(offset);
  }

  void locate(int offset, TextReader reader) {
    Rope node = this;
    int start = 0;
    while (node.height() > 0) {
      if (offset < start + node.left().length) {
        node = node.left();
      } else {
        start += node.left().length;
        node = node.right();
      }
    }
    reader.enter(node.chunk, start);
  }

  public int lineCount() {
    return lineBreaks + 1;
  }

  /** Returns the line, from 0, that holds an offset. */
  public int lineOf(int offset) {
    return breaksBefore(offset) - (splitsCrlf(offset) ? 1 : 0);
  }

  /** Returns the offset at which a line starts. */
  public int lineStart(int line) {
    if (line == 0) {
      return 0;
    }
    int start = offsetOfBreak(line) + 1;
    return splitsCrlf(start) ? start + 1 : start;
  }

  /** Returns the offset at which a line ends, before any line break. */
  public int lineEnd(int line) {
    return line == lineBreaks ? length : offsetOfBreak(line + 1);
  }

  /** Returns {@code line:column} for a message, counting lines and code points from 1. */
  public String placeOf(int offset) {
    String before = substring(startOfLineAt(offset), offset);
    return (lineOf(offset) + 1) + ":" + (before.codePointCount(0, before.length()) + 1);
  }

  /** Returns where the line that holds an offset starts, looking back no further than a floor. */
  public int startOfLineAt(int offset, int floor) {
    int end = splitsCrlf(offset) ? offset - 1 : offset;
    return Math.max(new TextReader(this).backToLineStart(floor, end), floor);
  }

  /** Returns where the line that holds an offset starts. */
  public int startOfLineAt(int offset) {
    return lineStart(lineOf(offset));
  }

  private boolean splitsCrlf(int offset) {
    return offset > 0 && offset < length && charAt(offset) == '\n' && charAt(offset - 1) == '\r';
  }

  private int breaksBefore(int offset) {
    if (height() == 0) {
      return countBreaks(chunk, offset);
    }
    Rope left = left();
    return offset <= left.length
        ? left.breaksBefore(offset)
        : left.lineBreaks - splitBreaks(left, right()) + right().breaksBefore(offset - left.length);
  }

  /** The first break has ordinal 1. */
  private int offsetOfBreak(int ordinal) {
    if (height() == 0) {
      int offset = 0;
      for (int seen = 0; seen < ordinal; offset++) {
        char c = chunk.charAt(offset);
        seen += c == '\r' || (c == '\n' && !chunk.startsWith("\r", offset - 1)) ? 1 : 0;
      }
      return offset - 1;
    }
    Rope left = left();
    return ordinal <= left.lineBreaks
        ? left.offsetOfBreak(ordinal)
        : left.length
            + right().offsetOfBreak(ordinal - left.lineBreaks + splitBreaks(left, right()));
  }

  private static int splitBreaks(Rope left, Rope right) {
    return left.endsWithCr && right.startsWithLf ? 1 : 0;
  }

  private static int countBreaks(String chunk, int end) {
    int count = 0;
    for (int at = chunk.indexOf('\r'); at >= 0 && at < end; at = chunk.indexOf('\r', at + 1)) {
      count++;
    }
    for (int at = chunk.indexOf('\n'); at >= 0 && at < end; at = chunk.indexOf('\n', at + 1)) {
      count += at > 0 && chunk.charAt(at - 1) == '\r' ? 0 : 1;
    }
    return count;
  }

  @Override
  public String toString() {
    return substring(0, length);
  }
}
