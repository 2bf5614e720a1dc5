package dev.langbox.dsl;

import java.util.Objects;

/**
 * One {@code .compose} file.
 *
 * @param name what diagnostics call the file, normally its path
 * @param text the decoded content; a byte order mark at its start is passed over
 */
public record Source(String name, String text) {
  /**
   * Makes a source.
   *
   * @param name what diagnostics call the file
   * @param text the decoded content
   */
  public Source {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(text, "text");
  }
}
