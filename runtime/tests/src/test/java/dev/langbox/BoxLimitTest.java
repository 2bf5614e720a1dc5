package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.langbox.document.Limits;
import dev.langbox.grammars.JavaSqlStringsEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a document would get one box too many, that is refused and changes nothing. */
class BoxLimitTest {
  /** A query, with two script expressions inside it. */
  private static final String THREE_BOXES = "print SELECT f(1), g(2);\n";

  private static final String FULL =
      THREE_BOXES.repeat(Limits.MAX_BOXES / 3) + "print $a;\n".repeat(Limits.MAX_BOXES % 3);

  @Test
  void aFullDocumentTakesABoxOnlyInPlaceOfAnother() {
    EditorModel<?> editor = Editors.openAtCaret("Report", "print ‸;\n" + FULL, Policy.standard());
    int at = editor.caret();

    assertRefused(editor, () -> editor.insertBox(at, at, "Query"));
    assertRefused(editor, () -> editor.replace(at, at, "SELECT a FROM t"));
    editor.type("$");
    assertRefused(editor, () -> editor.type("b"));

    editor.removeBox(editor.snapshot().boxes().get(0));
    editor.type("b");
    assertThat(editor.snapshot().boxes().get(0).text()).isEqualTo("$b");
  }

  @Test
  void aTextWithTooManyIsNeitherOpenedNorLoaded(@TempDir Path folder) throws IOException {
    String text =
        "class A { Object a = f(0" + ", \"SELECT 1\"".repeat(Limits.MAX_BOXES + 1) + "); }";
    SourceFile file = SourceFile.read(Files.writeString(folder.resolve("A.java"), text));
    EditorModel<?> editor = JavaSqlStringsEditor.open("");
    editor.type("class B {}");

    assertRefused(editor, () -> JavaSqlStringsEditor.open(text));
    assertRefused(editor, () -> editor.load(file));
    assertThat(editor.canUndo()).isTrue();
  }

  private static void assertRefused(EditorModel<?> editor, ThrowingCallable call) {
    Snapshot<?> before = editor.snapshot();
    int caret = editor.caret();

    assertThatIllegalArgumentException()
        .isThrownBy(call)
        .withMessageContaining(Limits.MAX_BOXES + " boxes");

    assertThat(editor.snapshot() == before).as("the snapshot is the same").isTrue();
    assertThat(editor.caret()).isEqualTo(caret);
  }
}
