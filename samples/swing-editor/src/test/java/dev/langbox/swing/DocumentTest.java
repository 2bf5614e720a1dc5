package dev.langbox.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langbox.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleEditableText;
import javax.accessibility.AccessibleText;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import javax.swing.text.Element;
import javax.swing.text.PlainDocument;
import javax.swing.text.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(OnEventThread.class)
class DocumentTest {
  /** Repeats each event in a plain document, which the editor's must then equal. */
  private record Mirror(Document plain, boolean comparesLines) implements DocumentListener {
    @Override
    public void insertUpdate(DocumentEvent event) {
      repeat(event);
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
      repeat(event);
    }

    @Override
    public void changedUpdate(DocumentEvent event) {
      throw new AssertionError("there are no attributes to change");
    }

    private void repeat(DocumentEvent event) {
      Document real = event.getDocument();
      int offset = event.getOffset();
      try {
        if (event.getType() == DocumentEvent.EventType.INSERT) {
          plain.insertString(offset, real.getText(offset, event.getLength()), null);
        } else {
          plain.remove(offset, event.getLength());
        }
        assertThat(real.getText(0, real.getLength() + 1))
            .isEqualTo(plain.getText(0, plain.getLength() + 1));
      } catch (BadLocationException e) {
        throw new AssertionError(e);
      }
      if (comparesLines) {
        assertThat(lineEnds(real)).isEqualTo(lineEnds(plain));
      }
    }

    private static List<Integer> lineEnds(Document document) {
      Element root = document.getDefaultRootElement();
      return IntStream.rangeClosed(0, document.getLength())
          .mapToObj(offset -> root.getElement(root.getElementIndex(offset)).getEndOffset())
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void swingSeesWhatAPlainDocumentWouldShow(String end) throws BadLocationException {
    Fixture f = Fixture.of("");
    Document plain = new PlainDocument();
    f.pane.getDocument().addDocumentListener(new Mirror(plain, end.equals("\n")));
    List<String> pieces = List.of("", "a", end, "\tx" + end + end + "y ", "class A {" + end, "}");
    Random random = new Random(1);
    for (int step = 0; step < 300; step++) {
      int length = plain.getLength();
      int marked = random.nextInt(length + 1);
      Position position = f.pane.getDocument().createPosition(marked);
      Position expected = plain.createPosition(marked);
      int from = random.nextInt(length + 1);
      f.pane.select(random.nextInt(length + 1), length);
      if (step % 7 == 0) {
        f.model.undo();
      } else {
        f.model.replace(
            from,
            Math.min(length, from + random.nextInt(6)),
            pieces.get(random.nextInt(pieces.size())));
      }
      assertThat(plain.getText(0, plain.getLength())).isEqualTo(f.model.snapshot().text());
      if (marked > 0) {
        assertThat(position.getOffset()).isEqualTo(expected.getOffset());
      }
      if (step % 10 == 0) {
        f.paint();
      }
    }
  }

  @Test
  void theEditorFollowsALoad(@TempDir Path folder) throws IOException {
    Fixture f = Fixture.method("int x = 1;‸");
    f.model.load(SourceFile.read(Files.writeString(folder.resolve("B.java"), "class B {}")));
    assertThat(f.pane.getText()).isEqualTo("class B {}");
    assertThat(f.pane.getCaretPosition()).isZero();
    assertThat(f.editor.action(Command.UNDO).isEnabled()).isFalse();
  }

  @Test
  void theEditorFollowsTheModelsCaret() {
    Fixture f = Fixture.of("‸class A {\n/*😀*/}");
    f.select("class");
    f.model.moveCaret(f.offsetOf("}"));
    assertThat(f.pane.getCaretPosition()).isEqualTo(f.offsetOf("}"));
    assertThat(f.pane.getSelectedText()).isNull();
    assertThat(f.editor.status().place()).endsWith("Line 2, column 6");
  }

  @Test
  void followingNeverMovesTheModelsCaret() {
    Fixture f = Fixture.of("a\r\nb");
    f.model.moveCaret(2);
    assertThat(f.pane.getCaretPosition()).isEqualTo(1);
    assertThat(f.model.caret()).isEqualTo(2);
  }

  @Test
  void aSelectionThatAListenerMakesStays() {
    Fixture f = Fixture.of("class A‸ {}");
    f.model.addListener(change -> f.select("class"));
    f.type("b");
    assertThat(f.pane.getSelectedText()).isEqualTo("class");
  }

  @Test
  void assistiveToolsCanReadAndEdit() {
    Fixture f = Fixture.of("class Alpha {\r\n}");
    AccessibleEditableText text = f.pane.getAccessibleContext().getAccessibleEditableText();
    assertThat(text.getAtIndex(AccessibleText.WORD, 7)).isEqualTo("Alpha");
    assertThat(text.getIndexAtPoint(text.getCharacterBounds(15).getLocation())).isEqualTo(15);
    text.replaceText(6, 11, "Beta");
    assertThat(f.shown()).isEqualTo("class Beta {\r\n}");
  }

  @Test
  void misuseIsRefused() {
    Fixture f = Fixture.of("class A {}");
    assertThatThrownBy(() -> f.pane.getDocument().remove(8, 5))
        .isInstanceOf(BadLocationException.class)
        .hasMessageContaining("offset 8");
    assertThatThrownBy(() -> f.pane.setDocument(new PlainDocument()))
        .hasMessageContaining("EditorModel.load");
    assertThat(f.pane.getText()).isEqualTo("class A {}");
  }
}
