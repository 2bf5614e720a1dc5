package dev.langbox;

/** A half-open range of a text. */
public interface Range {
  /** Returns the first offset. */
  int from();

  /** Returns the offset after the last character. */
  int to();
}
