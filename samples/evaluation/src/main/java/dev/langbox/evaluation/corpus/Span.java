package dev.langbox.evaluation.corpus;

import dev.langbox.Node;

/** A half-open range of a text. */
public record Span(int from, int to) {
  /** Returns the range of a node. */
  public static Span of(Node node) {
    return new Span(node.from(), node.to());
  }

  public int length() {
    return to - from;
  }

  /** Returns this part of a text. */
  public String in(String text) {
    return text.substring(from, to);
  }

  /** Returns a text without this part. */
  public String removedFrom(String text) {
    return text.substring(0, from) + text.substring(to);
  }
}
