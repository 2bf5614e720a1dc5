package dev.langbox.swing;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Shape;
import javax.swing.text.BadLocationException;
import javax.swing.text.Element;
import javax.swing.text.Position;
import javax.swing.text.View;

/** The one view of the whole document. It has no children, so its size costs nothing. */
final class CodeView extends View {
  private final EditorPane pane;

  CodeView(Element root, EditorPane pane) {
    super(root);
    this.pane = pane;
  }

  @Override
  public float getPreferredSpan(int axis) {
    Geometry geometry = pane.geometry();
    return axis == X_AXIS
        ? geometry.widest()
        : (float) pane.lines().count() * geometry.lineHeight();
  }

  @Override
  public void paint(Graphics graphics, Shape allocation) {
    Graphics2D copy = (Graphics2D) graphics.create();
    try {
      copy.clip(pane.getVisibleRect());
      new CodePainter(pane, copy).paint();
    } finally {
      copy.dispose();
    }
  }

  @Override
  public Shape modelToView(int offset, Shape allocation, Position.Bias bias)
      throws BadLocationException {
    if (offset < 0 || offset > getEndOffset()) {
      throw new BadLocationException("offset " + offset + " is outside the text", offset);
    }
    return pane.geometry().caretAt(offset);
  }

  @Override
  public int viewToModel(float x, float y, Shape allocation, Position.Bias[] biasReturn) {
    biasReturn[0] = Position.Bias.Forward;
    return pane.geometry().offsetAt((int) x, (int) y);
  }

  @Override
  public int getNextVisualPositionFrom(
      int offset, Position.Bias bias, Shape allocation, int direction, Position.Bias[] biasReturn) {
    biasReturn[0] = Position.Bias.Forward;
    Lines lines = pane.lines();
    int line = lines.lineOf(offset);
    LineLayout layout = pane.geometry().layout(line);
    return switch (direction) {
      case WEST -> offset > layout.start() ? layout.before(offset) : lines.before(offset);
      case EAST -> offset < layout.end() ? layout.after(offset) : lines.after(offset);
      case NORTH -> line == 0 ? offset : sameColumn(line - 1, layout.x(offset));
      case SOUTH -> line + 1 == lines.count() ? offset : sameColumn(line + 1, layout.x(offset));
      default -> throw new IllegalArgumentException("there is no direction " + direction);
    };
  }

  private int sameColumn(int line, float x) {
    Point remembered = pane.getCaret().getMagicCaretPosition();
    return pane.geometry().layout(line).offsetAt(remembered == null ? x : remembered.x);
  }
}
