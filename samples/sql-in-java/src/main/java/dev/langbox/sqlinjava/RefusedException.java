package dev.langbox.sqlinjava;

import java.util.List;

/** A text has no sure translation. Each problem reads {@code line:column: cause}. */
final class RefusedException extends Exception {
  private static final long serialVersionUID = 1;

  RefusedException(String problems) {
    super(problems);
  }

  List<String> problems() {
    return String.valueOf(getMessage()).lines().toList();
  }
}
