package dev.langbox.swing;

import java.awt.FontMetrics;
import java.awt.Rectangle;
import java.awt.font.TextLayout;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Maps between offsets and a pane's pixels. It lays out only the lines that it is asked about. */
final class Geometry {
  /** More than any screen shows at once. */
  private static final int MAX_CACHED_LINES = 500;

  private final EditorPane pane;
  private final Map<Integer, LineLayout> layouts = new HashMap<>();
  private @Nullable Glyphs glyphs;
  private @Nullable Lines cachedFor;
  private float widest;
  private int linesLaidOut;

  Geometry(EditorPane pane) {
    this.pane = pane;
  }

  Glyphs glyphs() {
    FontMetrics metrics = pane.getFontMetrics(pane.getFont());
    if (glyphs == null || !glyphs.isFor(metrics)) {
      forgetLayouts();
      widest = 0;
      glyphs = new Glyphs(metrics);
    }
    return glyphs;
  }

  void forgetLayouts() {
    layouts.clear();
  }

  LineLayout layout(int line) {
    Glyphs current = glyphs();
    Lines lines = pane.lines();
    if (cachedFor != lines || layouts.size() > MAX_CACHED_LINES) {
      cachedFor = lines;
      forgetLayouts();
    }
    LineLayout layout = layouts.get(line);
    if (layout == null) {
      int start = lines.start(line);
      int left = pane.getInsets().left;
      layout =
          new LineLayout(
              start, lines.text(start, lines.end(line)), left, current, pane.getTabSize());
      int caret = pane.getCaretPosition();
      TextLayout composed = pane.composedText().layOut(current);
      if (composed != null && start <= caret && caret <= layout.end()) {
        layout.makeRoom(caret, composed.getAdvance());
      }
      layouts.put(line, layout);
      linesLaidOut++;
      widen(layout.x(layout.end()) - left);
    }
    return layout;
  }

  private void widen(float width) {
    if (width > widest) {
      widest = width;
      pane.revalidate();
    }
  }

  /** Returns the width of the widest line seen so far. To know of all would mean reading all. */
  float widest() {
    return widest;
  }

  /** Counts the work done, for tests. */
  int linesLaidOut() {
    return linesLaidOut;
  }

  int lineHeight() {
    return glyphs().lineHeight();
  }

  int top(int line) {
    return pane.getInsets().top + line * lineHeight();
  }

  /** Returns the line nearest to a y. */
  int lineAt(int y) {
    return Math.max(0, Math.min((y - top(0)) / lineHeight(), pane.lines().count() - 1));
  }

  int offsetAt(int x, int y) {
    return layout(lineAt(y)).offsetAt(x);
  }

  /** Returns where a caret at an offset stands. */
  Rectangle caretAt(int offset) {
    int line = pane.lines().lineOf(offset);
    return new Rectangle(Math.round(layout(line).x(offset)), top(line), 1, lineHeight());
  }
}
