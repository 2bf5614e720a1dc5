package dev.langbox.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Box;
import dev.langbox.EditorModel;
import dev.langbox.Snapshot;
import dev.langbox.grammars.JavaSqlJavaEditor;
import java.awt.Color;
import java.awt.Container;
import java.awt.Graphics2D;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.swing.KeyStroke;

/** An editor that needs no display. In texts, ‸ is the caret and ⟦ ⟧ are a box's ends. */
final class Fixture {
  final LanguageBoxEditor editor;
  final EditorPane pane;
  final EditorModel<?> model;

  Fixture(Function<String, EditorModel<?>> opener, String text) {
    model = opener.apply(text.replace("‸", ""));
    model.moveCaret(Math.max(0, text.indexOf('‸')));
    editor = new LanguageBoxEditor(model);
    pane = editor.pane();
    editor.setSize(700, 400);
    layOut();
  }

  static Fixture of(String text) {
    return new Fixture(JavaSqlJavaEditor::open, text);
  }

  static Fixture method(String body) {
    return of("class A { void m() {\n" + body + "\n} }");
  }

  void layOut() {
    Desk.all(editor, Container.class).forEach(Container::doLayout);
  }

  /** Sends key events through the pane's listeners and bindings, as the focus manager would. */
  void type(String text) {
    for (char c : text.toCharArray()) {
      send(new KeyEvent(pane, KeyEvent.KEY_TYPED, 0, 0, KeyEvent.VK_UNDEFINED, c));
    }
  }

  void press(String... strokes) {
    for (String stroke : strokes) {
      press(KeyStroke.getKeyStroke(stroke));
    }
  }

  void press(Command command) {
    press(command.key());
  }

  private void press(KeyStroke key) {
    send(
        new KeyEvent(
            pane,
            KeyEvent.KEY_PRESSED,
            0,
            key.getModifiers(),
            key.getKeyCode(),
            KeyEvent.CHAR_UNDEFINED));
  }

  private void send(KeyEvent event) {
    KeyboardFocusManager.getCurrentKeyboardFocusManager().redispatchEvent(pane, event);
  }

  int offsetOf(String text) {
    int offset = pane.getText().indexOf(text);
    assertThat(offset).as("offset of " + text).isNotNegative();
    return offset;
  }

  void select(String text) {
    pane.select(offsetOf(text), offsetOf(text) + text.length());
  }

  Box box() {
    return model.snapshot().boxes().get(0);
  }

  String shown() {
    Snapshot<?> snapshot = model.snapshot();
    List<Overlaps.NestedBox> boxes = Overlaps.boxes(snapshot, 0, snapshot.length());
    StringBuilder shown = new StringBuilder();
    for (int offset = 0; offset <= snapshot.length(); offset++) {
      for (Overlaps.NestedBox nested : boxes) {
        shown.append(nested.box().from() == offset ? "⟦" : "");
        shown.append(nested.box().to() == offset ? "⟧" : "");
      }
      shown.append(snapshot.text(offset, Math.min(offset + 1, snapshot.length())));
    }
    return shown.toString();
  }

  /** Paints the part of the pane that is in view. */
  BufferedImage paint() {
    Rectangle view = pane.getVisibleRect();
    BufferedImage image = new BufferedImage(view.width, view.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.translate(-view.x, -view.y);
    pane.paint(graphics);
    graphics.dispose();
    return image;
  }

  /** Returns the colours in the cell of the character at an offset. */
  Set<Color> colorsAt(int offset) {
    Rectangle cell = pane.geometry().caretAt(offset);
    Rectangle view = pane.getVisibleRect();
    BufferedImage image = paint();
    Set<Color> colors = new HashSet<>();
    for (int x = cell.x + 2; x < pane.geometry().caretAt(offset + 1).x - 1; x++) {
      for (int y = cell.y + 1; y < cell.y + cell.height - 1; y++) {
        colors.add(new Color(image.getRGB(x - view.x, y - view.y)));
      }
    }
    return colors;
  }
}
