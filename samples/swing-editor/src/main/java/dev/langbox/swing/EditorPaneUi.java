package dev.langbox.swing;

import java.awt.Graphics;
import javax.swing.plaf.basic.BasicTextAreaUI;
import javax.swing.text.BadLocationException;
import javax.swing.text.Element;
import javax.swing.text.JTextComponent;
import javax.swing.text.Position;
import javax.swing.text.View;

/** Swing's text area, with its key bindings and clipboard, over a {@link CodeView}. */
final class EditorPaneUi extends BasicTextAreaUI {
  @Override
  public View create(Element element) {
    // While it is being constructed, the pane has a plain document.
    return element instanceof RootElement
        ? new CodeView(element, (EditorPane) getComponent())
        : super.create(element);
  }

  /** Swing's own sends the caret to 0 until the first paint, as after a change of look and feel. */
  @Override
  public int getNextVisualPositionFrom(
      JTextComponent text,
      int offset,
      Position.Bias bias,
      int direction,
      Position.Bias[] biasReturn)
      throws BadLocationException {
    return getRootView(text)
        .getNextVisualPositionFrom(offset, bias, getVisibleEditorRect(), direction, biasReturn);
  }

  @Override
  protected void paintBackground(Graphics graphics) {
    super.paintBackground(graphics);
    EditorPane pane = (EditorPane) getComponent();
    if (pane.getSelectionStart() == pane.getSelectionEnd()) {
      Geometry geometry = pane.geometry();
      graphics.setColor(pane.theme().palette().currentLine());
      graphics.fillRect(0, geometry.top(pane.caretLine()), pane.getWidth(), geometry.lineHeight());
    }
  }
}
