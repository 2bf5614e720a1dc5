package dev.langbox.swing;

import java.awt.event.InputMethodEvent;
import java.awt.event.InputMethodListener;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.AttributedCharacterIterator;
import java.text.AttributedString;
import org.jspecify.annotations.Nullable;

/**
 * The text that an input method is still composing. It is only painted at the caret, so that the
 * model, its boxes and its undo history see nothing until the text is committed.
 */
final class ComposedText implements InputMethodListener {
  private final EditorPane pane;
  private @Nullable AttributedString composed;

  ComposedText(EditorPane pane) {
    this.pane = pane;
  }

  @Nullable TextLayout layOut(Glyphs glyphs) {
    return composed == null ? null : glyphs.layOut(composed);
  }

  @Override
  public void inputMethodTextChanged(InputMethodEvent event) {
    // Left to itself, Swing would put the composed text into the document.
    event.consume();
    composed = null;
    AttributedCharacterIterator text = event.getText();
    if (text != null && pane.isEditable()) {
      int committedEnd = text.getBeginIndex() + event.getCommittedCharacterCount();
      for (int index = text.getBeginIndex(); index < committedEnd; index++) {
        pane.replaceSelection(String.valueOf(text.setIndex(index)));
      }
      if (committedEnd < text.getEndIndex()) {
        composed = new AttributedString(text, committedEnd, text.getEndIndex());
        composed.addAttribute(TextAttribute.UNDERLINE, TextAttribute.UNDERLINE_ON);
      }
    }
    pane.geometry().forgetLayouts();
    pane.repaint();
  }

  @Override
  public void caretPositionChanged(InputMethodEvent event) {
    event.consume();
  }
}
