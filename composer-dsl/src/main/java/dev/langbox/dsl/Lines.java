package dev.langbox.dsl;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where a source's lines start. Lines and columns count from 1; a byte order mark takes none. */
final class Lines {
  private final Source source;
  private final int[] starts;

  Lines(Source source) {
    this.source = source;
    String text = source.text();
    IntStream.Builder found = IntStream.builder().add(text.startsWith("\uFEFF") ? 1 : 0);
    for (int at = 0; at < text.length(); at++) {
      if (isLineEnd(text.charAt(at)) && !text.startsWith("\r\n", at)) {
        found.add(at + 1);
      }
    }
    starts = found.build().toArray();
  }

  static boolean isLineEnd(char character) {
    return character == '\n' || character == '\r';
  }

  int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return Math.max(1, found >= 0 ? found + 1 : -found - 1);
  }

  int startOfLineAt(int offset) {
    return starts[lineOf(offset) - 1];
  }

  int columnOf(int offset) {
    int start = startOfLineAt(offset);
    return 1 + source.text().codePointCount(start, Math.max(start, offset));
  }

  /** This is Maven's form for javac. */
  String locationOf(int offset) {
    return source.name() + ":[" + lineOf(offset) + "," + columnOf(offset) + "]";
  }
}
