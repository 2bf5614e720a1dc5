package dev.langbox.swing;

import dev.langbox.Range;
import dev.langbox.SyntaxError;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JToolTip;
import javax.swing.ToolTipManager;
import org.jspecify.annotations.Nullable;

/** The margin: line numbers, red where there is an error, and light bulbs. */
@SuppressWarnings("serial")
final class Gutter extends JComponent {
  private static final int MIN_DIGITS = 3;

  private final EditorPane pane;

  /** The consumer is given the line of a bulb that was clicked. */
  Gutter(EditorPane pane, IntConsumer onBulb) {
    this.pane = pane;
    setOpaque(true);
    ToolTipManager.sharedInstance().registerComponent(this);
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            setCursor(isOnBulb(event) ? Cursor.getPredefinedCursor(Cursor.HAND_CURSOR) : null);
          }

          @Override
          public void mousePressed(MouseEvent event) {
            pane.requestFocusInWindow();
            int line = pane.geometry().lineAt(event.getY());
            if (isOnBulb(event)) {
              onBulb.accept(line);
            } else {
              pane.setCaretPosition(pane.lines().start(line));
            }
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    pane.observe(
        () -> {
          if (!getPreferredSize().equals(getSize())) {
            revalidate();
          }
          repaint(getVisibleRect());
        });
  }

  @Override
  public Dimension getPreferredSize() {
    Geometry geometry = pane.geometry();
    int digits = Math.max(MIN_DIGITS, Integer.toString(pane.lines().count()).length());
    return new Dimension(
        Math.round((digits + 1) * geometry.glyphs().width('0')) + geometry.lineHeight(),
        geometry.top(pane.lines().count()) + pane.getInsets().bottom);
  }

  private boolean isOnBulb(MouseEvent event) {
    int line = pane.geometry().lineAt(event.getY());
    return event.getY() < pane.geometry().top(line + 1) && bulbs(line, line).contains(line);
  }

  private Set<Integer> bulbs(int first, int last) {
    Lines lines = pane.lines();
    return linesOf(Overlaps.choices(pane.snapshot(), lines.start(first), lines.end(last)));
  }

  private List<SyntaxError> errors(int first, int last) {
    return pane.snapshot().errors(pane.lines().start(first), pane.lines().end(last));
  }

  private Set<Integer> linesOf(List<? extends Range> ranges) {
    return ranges.stream()
        .map(range -> pane.lines().lineOf(range.from()))
        .collect(Collectors.toSet());
  }

  @Override
  protected void paintComponent(Graphics original) {
    Graphics2D graphics = (Graphics2D) original.create();
    Geometry geometry = pane.geometry();
    Glyphs glyphs = geometry.glyphs();
    Palette palette = pane.theme().palette();
    graphics.clip(getVisibleRect());
    Rectangle clip = graphics.getClipBounds();
    graphics.setColor(palette.background());
    graphics.fill(clip);
    int height = geometry.lineHeight();
    int caretLine = pane.caretLine();
    graphics.setColor(palette.currentLine());
    graphics.fillRect(0, geometry.top(caretLine), getWidth(), height);
    glyphs.prepare(graphics);
    int first = geometry.lineAt(clip.y);
    int last = geometry.lineAt(clip.y + Math.max(0, clip.height));
    Set<Integer> errors = linesOf(errors(first, last));
    Set<Integer> bulbs = bulbs(first, last);
    for (int line = first; line <= last; line++) {
      String number = Integer.toString(line + 1);
      int top = geometry.top(line);
      Color usual = line == caretLine ? palette.text() : palette.faint();
      graphics.setColor(errors.contains(line) ? palette.error() : usual);
      graphics.drawString(
          number, getWidth() - height - glyphs.width(number), top + glyphs.baseline());
      if (bulbs.contains(line)) {
        paintBulb(graphics, getWidth() - height, top, height);
      }
    }
    graphics.dispose();
  }

  /** The bulb is drawn on a grid of 20 by 20, and scaled to a line's height. */
  private void paintBulb(Graphics2D original, int x, int y, int size) {
    Graphics2D graphics = (Graphics2D) original.create(x, y, size, size);
    graphics.scale(size / 20.0, size / 20.0);
    graphics.setColor(Palette.BULB);
    graphics.fillOval(6, 2, 10, 10);
    graphics.fillPolygon(new int[] {7, 15, 13, 9}, new int[] {10, 10, 14, 14}, 4);
    graphics.setColor(pane.theme().palette().faint());
    graphics.fillRoundRect(9, 15, 4, 3, 2, 2);
    graphics.dispose();
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    int line = pane.geometry().lineAt(event.getY());
    return isOnBulb(event)
        ? "Choose a language box"
        : errors(line, line).stream().findFirst().map(SyntaxError::message).orElse(null);
  }

  @Override
  public JToolTip createToolTip() {
    return Labels.plain(super.createToolTip());
  }
}
