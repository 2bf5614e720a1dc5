package dev.langbox.lsp;

/** A range of offsets. */
record Span(int from, int to) implements dev.langbox.Range {
  /** Whether the two overlap or meet, as a caret at a box's edge does. */
  boolean touches(dev.langbox.Range other) {
    return from <= other.to() && other.from() <= to;
  }
}
