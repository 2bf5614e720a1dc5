package dev.langbox.evaluation.agree;

/** Shortens texts for reports. */
final class Excerpts {
  private static final int REACH = 50;

  private Excerpts() {}

  /** Returns the text round an offset, on one line. */
  static String of(String text, int offset) {
    int from = Math.max(0, offset - REACH);
    int to = Math.min(text.length(), offset + REACH);
    return (from > 0 ? "..." : "")
        + text.substring(from, to).replaceAll("\\s+", " ").strip()
        + (to < text.length() ? "..." : "");
  }
}
