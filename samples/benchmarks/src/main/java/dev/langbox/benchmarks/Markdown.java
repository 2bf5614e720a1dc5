package dev.langbox.benchmarks;

import java.util.Locale;

/** Prints tables. */
final class Markdown {
  private Markdown() {}

  @SuppressWarnings("AnnotateFormatMethod")
  static void row(String format, Object... cells) {
    System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
  }

  static void head(String... headings) {
    System.out.println(
        "\n| "
            + String.join(" | ", headings)
            + " |\n|---"
            + "|--:".repeat(headings.length - 1)
            + "|");
  }
}
