package dev.langbox.evaluation.corpus;

import java.nio.file.Path;
import java.util.List;

/**
 * A text for a grammar's start rule: a whole file or, for SQL, one statement of a file.
 *
 * @param name unique in its corpus, and the same wherever the folders lie
 * @param line the line of the file, from 1, on which the text starts
 * @param column the column, from 1, at which it starts
 */
public record Source(String name, Path file, int line, int column, String text) {
  /** Returns {@code file:line:column} for an offset of the text. */
  public String place(int offset) {
    // The dot makes a last line that is empty count too.
    List<String> lines = (text.substring(0, offset) + ".").lines().toList();
    int last = lines.size() - 1;
    return file
        + ":"
        + (line + last)
        + ":"
        + (lines.get(last).length() + (last == 0 ? column - 1 : 0));
  }
}
