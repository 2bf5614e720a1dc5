package dev.langbox.swing;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.AttributedString;

/** Measures text in one font on one screen, exactly as it will be drawn. */
final class Glyphs {
  private static final int ASCII = 128;
  private static final float LINE_SPACING = 1.2f;

  private final FontMetrics metrics;
  private final FontRenderContext context;
  private final float[] advances = new float[ASCII];

  Glyphs(FontMetrics metrics) {
    this.metrics = metrics;
    FontRenderContext screen = metrics.getFontRenderContext();
    context =
        new FontRenderContext(
            screen.getTransform(),
            screen.isAntiAliased()
                ? screen.getAntiAliasingHint()
                : RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
            screen.getFractionalMetricsHint());
    for (char c = ' '; c < ASCII; c++) {
      advances[c] = width(String.valueOf(c));
    }
  }

  boolean isFor(FontMetrics other) {
    return metrics.getFont().equals(other.getFont())
        && metrics.getFontRenderContext().equals(other.getFontRenderContext());
  }

  static boolean isPrintableAscii(char c) {
    return c >= ' ' && c <= '~';
  }

  /** Returns the width of a printable ASCII character. */
  float width(char c) {
    return advances[c];
  }

  float width(String text) {
    return (float) metrics.getFont().getStringBounds(text, context).getWidth();
  }

  TextLayout layOut(AttributedString text) {
    text.addAttribute(TextAttribute.FONT, metrics.getFont());
    return new TextLayout(text.getIterator(), context);
  }

  int lineHeight() {
    return Math.round(metrics.getHeight() * LINE_SPACING);
  }

  /** Returns how far below the top of a line its text stands. */
  int baseline() {
    return (lineHeight() - metrics.getHeight()) / 2 + metrics.getAscent();
  }

  void prepare(Graphics2D graphics) {
    graphics.setFont(metrics.getFont());
    graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, context.getAntiAliasingHint());
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, context.getFractionalMetricsHint());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }
}
