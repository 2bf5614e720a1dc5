package dev.langbox.view;

import dev.langbox.text.Rope;

/** Checks users' offsets, with messages that name them. */
public final class Bounds {
  private Bounds() {}

  public static void checkOffset(int offset, Rope text) {
    if (offset < 0 || offset > text.length()) {
      throw new IndexOutOfBoundsException(
          "offset " + offset + " is outside the text, whose length is " + text.length());
    }
  }

  public static void checkRange(int from, int to, Rope text) {
    checkOffset(from, text);
    checkOffset(to, text);
    if (from > to) {
      throw new IndexOutOfBoundsException(
          "the range from " + from + " to " + to + " ends before it starts");
    }
  }

  static void checkLine(int line, Rope text) {
    if (line < 0 || line >= text.lineCount()) {
      throw new IndexOutOfBoundsException(
          "line " + line + " is outside the text, whose lines are 0 to " + (text.lineCount() - 1));
    }
  }
}
