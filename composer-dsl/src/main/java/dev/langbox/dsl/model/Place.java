package dev.langbox.dsl.model;

import java.util.Comparator;

/** A half-open range of a source, in UTF-16 code units. */
public record Place(Source source, int from, int to) {
  /** Orders places by the name of their file, and then by their start. */
  public static final Comparator<Place> BY_POSITION =
      Comparator.comparing((Place place) -> place.source().name()).thenComparingInt(Place::from);

  /** Returns the line that it starts on, from 1. This reads the source up to there. */
  public int line() {
    String text = source.text();
    int line = 1;
    for (int at = 0; at < from; at++) {
      if (text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\r\n", at))) {
        line++;
      }
    }
    return line;
  }

  /** Returns the column that it starts at, from 1, in code points. A byte-order mark takes none. */
  public int column() {
    String text = source.text();
    int start = from;
    while (start > 0 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
      start--;
    }
    boolean marked = start == 0 && from > 0 && text.charAt(0) == '\uFEFF';
    return text.codePointCount(start, from) + (marked ? 0 : 1);
  }

  /** Returns {@code file:[line,column]}: Maven's form for javac, which IDEs make a link of. */
  public String location() {
    return source.name() + ":[" + line() + "," + column() + "]";
  }
}
