package dev.langbox.generator.report;

/**
 * A name in a railroad diagram.
 *
 * @param kind {@code rule}, {@code token}, {@code literal}, {@code box} or {@code condition}: a
 *     class of the style sheet
 * @param label with its colon, or empty
 * @param target the id that it links to, or empty
 */
public record Station(String kind, String label, String text, String target) {
  static final int HEIGHT = 22;

  /** The template stretches the text to fit this, so the reader's font does not matter. */
  private static final double CELL_WIDTH = 7.3;

  private static final int PADDING = 9;

  /** From about here on, most characters take two cells. */
  private static final int FIRST_WIDE_CHARACTER = 0x2E80;

  /** Returns the width of the label and the text. */
  public int textWidth() {
    int cells = (label + text).codePoints().map(c -> c < FIRST_WIDE_CHARACTER ? 1 : 2).sum();
    return (int) Math.ceil(cells * CELL_WIDTH);
  }

  /** Returns the width of the frame. */
  public int width() {
    return textWidth() + 2 * PADDING;
  }

  /** Returns the height of the frame. */
  public int height() {
    return HEIGHT;
  }

  /** Returns the room on each side of the text. */
  public int padding() {
    return PADDING;
  }
}
