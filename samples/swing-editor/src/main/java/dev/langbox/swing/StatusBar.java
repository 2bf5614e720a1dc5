package dev.langbox.swing;

import dev.langbox.Range;
import dev.langbox.Snapshot;
import dev.langbox.SyntaxError;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Comparator;
import java.util.StringJoiner;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The line under the text: an error or a notice, and where the caret is. */
@SuppressWarnings("serial")
final class StatusBar extends JPanel {
  private static final int GAP = 16;

  private final EditorPane pane;
  private final JLabel message = Labels.plain(new JLabel());
  private final JLabel place = Labels.plain(new JLabel());

  StatusBar(EditorPane pane) {
    super(new BorderLayout(GAP, 0));
    this.pane = pane;
    add(message, BorderLayout.CENTER);
    add(place, BorderLayout.LINE_END);
    pane.observe(this::update);
  }

  /** Says something until the next change. */
  void showNotice(String text) {
    message.setForeground(pane.theme().palette().accent());
    message.setText(text);
  }

  String message() {
    return message.getText();
  }

  String place() {
    return place.getText();
  }

  /** A long message is cut short, and does not widen the editor. */
  @Override
  public Dimension getPreferredSize() {
    return new Dimension(0, super.getPreferredSize().height);
  }

  /** New words need no new layout of the window, since the height stays the same. */
  @Override
  public boolean isValidateRoot() {
    return true;
  }

  void applyTheme() {
    Palette palette = pane.theme().palette();
    setBackground(palette.background());
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, palette.border()),
            BorderFactory.createEmptyBorder(4, 10, 4, 10)));
    place.setForeground(palette.faint());
  }

  private void update() {
    Snapshot<?> snapshot = pane.snapshot();
    int caret = Math.min(pane.getCaretPosition(), snapshot.length());
    int line = pane.caretLine();
    message.setForeground(pane.theme().palette().error());
    message.setText(
        snapshot.errors(pane.lines().start(line), pane.lines().end(line)).stream()
            .min(Comparator.comparingInt(error -> distance(error, caret)))
            .map(SyntaxError::message)
            .orElse(""));
    StringJoiner parts = new StringJoiner("   ·   ");
    Overlaps.innermostBox(snapshot, caret).map(Labels::describe).ifPresent(parts::add);
    int errors = snapshot.errors().size();
    parts.add(errors == 0 ? "No errors" : errors == 1 ? "1 error" : errors + " errors");
    String before = snapshot.text(caret - snapshot.columnOf(caret), caret);
    parts.add("Line " + (line + 1) + ", column " + (before.codePointCount(0, before.length()) + 1));
    place.setText(parts.toString());
  }

  private static int distance(Range range, int offset) {
    return Math.max(range.from() - offset, offset - range.to());
  }
}
