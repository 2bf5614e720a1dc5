package dev.langbox.file;

import java.nio.file.Path;

/**
 * What is wrong with a companion.
 *
 * @param line from 1, or 0 if it is about the whole file
 */
public record Warning(Cause cause, int line, String reason) {
  /** The API's causes have the same names. */
  public enum Cause {
    STALE,
    DAMAGED,
    NEWER_FORMAT,
    OTHER_COMPOSITION
  }

  public String messageFor(Path companion) {
    return companion + (line == 0 ? "" : ":" + line) + ": " + reason;
  }
}
