package dev.langbox.dsl;

import java.util.Objects;

/**
 * A half-open range of a source, in UTF-16 code units.
 *
 * @param source the file
 * @param from the offset at which the range starts
 * @param to the offset after it
 */
public record Place(Source source, int from, int to) {
  /**
   * Makes a place.
   *
   * @param source the file
   * @param from the offset at which the range starts
   * @param to the offset after it
   * @throws IndexOutOfBoundsException if the text has no such range
   */
  public Place {
    Objects.checkFromToIndex(from, to, source.text().length());
  }

  /** {@return the line that it starts on, from 1} This reads the source. */
  public int line() {
    return new Lines(source).lineOf(from);
  }

  /** {@return the column that it starts at, from 1, in code points} This reads the source. */
  public int column() {
    return new Lines(source).columnOf(from);
  }

  /** {@return the start as {@code file:[line,column]}, which IDEs make a link of} */
  public String location() {
    return new Lines(source).locationOf(from);
  }
}
