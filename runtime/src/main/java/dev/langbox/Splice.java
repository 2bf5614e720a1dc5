package dev.langbox;

import java.util.Objects;

/**
 * One of several edits that happen at once: a range, and the text that takes its place. The offsets
 * are those of the text before any of them.
 */
public record Splice(int from, int to, String text) implements Range {
  /** Checks that there is a text. The editor checks the range. */
  public Splice {
    Objects.requireNonNull(text, "text");
  }
}
