package dev.langbox.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.SyntaxError;
import dev.langbox.grammars.JavaSqlStringsEditor;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.Set;
import javax.swing.JLabel;
import javax.swing.JToolTip;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnEventThread.class)
class CommandsTest {
  private static final String TIE = "int a = SELECT 1, b = c()‸;";

  @Test
  void choicesAreListedPreviewedAndApplied() {
    Fixture f = Fixture.method(TIE);
    f.press(Command.SHOW_CHOICES);
    assertThat(f.editor.picks().labels())
        .containsExactly("Sql: SELECT 1", "Sql: SELECT 1, b = c()");
    assertThat(f.pane.preview()).contains(f.model.snapshot().choices().get(0));
    Set<Color> outside = f.colorsAt(f.offsetOf(" c()"));
    f.press("DOWN");
    assertThat(f.colorsAt(f.offsetOf(" c()"))).isNotEqualTo(outside);
    f.press("ENTER");
    assertThat(f.shown()).contains("⟦SELECT 1, b = c()⟧;\n}");
    assertThat(f.pane.preview()).isEmpty();
  }

  @Test
  void anEditOrEscapeClosesTheChoices() {
    Fixture f = Fixture.method(TIE);
    f.press(Command.SHOW_CHOICES);
    f.press("ESCAPE");
    assertThat(f.editor.picks().labels()).isEmpty();
    f.press(Command.SHOW_CHOICES);
    f.type(" ");
    assertThat(f.editor.picks().labels()).isEmpty();
    assertThat(f.pane.preview()).isEmpty();
  }

  @Test
  void aBoxIsMadeByHandTypedIntoAndLeft() {
    Fixture f = Fixture.method("int x = ‸");
    f.press(Command.INSERT_BOX);
    assertThat(f.editor.picks().labels()).containsExactly("Sql");
    f.press("ENTER");
    f.type("SELECT");
    f.press(Command.LEAVE_BOX);
    f.type(";");
    assertThat(f.shown()).contains("= ⟦SELECT⟧;");
    f.press("LEFT");
    assertThat(f.editor.status().place()).startsWith("Sql box, pinned");
    f.press(Command.ENTER_BOX);
    assertThat(f.editor.status().place()).startsWith("Sql box, entered");
    assertThat(f.editor.action(Command.ENTER_BOX).isEnabled()).isFalse();
    f.type(" 1");
    assertThat(f.shown()).contains("= ⟦SELECT 1⟧;");
  }

  @Test
  void aBoxIsUncommittedCommittedResizedAndRemoved() {
    Fixture f = Fixture.method("int x = SELECT ‸a FROM t;");
    assertThat(f.editor.status().place()).startsWith("Sql box, committed");
    assertThat(f.editor.action(Command.COMMIT_BOX).isEnabled()).isTrue();
    f.press(Command.UNCOMMIT_BOX);
    assertThat(f.box().isCommitted()).isFalse();
    f.press(Command.COMMIT_BOX);
    assertThat(f.box().isPinned()).isTrue();
    assertThat(f.editor.action(Command.COMMIT_BOX).isEnabled()).isFalse();
    f.select("SELECT a");
    f.press(Command.RESIZE_BOX);
    assertThat(f.shown()).contains("⟦SELECT a⟧ FROM t;");
    assertThat(f.pane.getSelectedText()).isEqualTo("SELECT a");
    f.select("SELECT a FROM t");
    f.press(Command.RESIZE_BOX);
    assertThat(f.shown()).contains("⟦SELECT a FROM t⟧;");
    f.press(Command.REMOVE_BOX);
    assertThat(f.shown()).contains("= SELECT a FROM t;");
  }

  @Test
  void commandsTakeTheInnermostBox() {
    Fixture f = Fixture.method("int x = SELECT a FROM t WHERE b = u.id().‸get();");
    f.select("u.id()");
    f.press(Command.RESIZE_BOX);
    assertThat(f.shown()).contains("⟦SELECT a FROM t WHERE b = ⟦u.id()⟧.get()⟧;");
    f.press(Command.REMOVE_BOX);
    assertThat(f.shown()).contains("⟦SELECT a FROM t WHERE b = u.id().get()⟧;");
  }

  @Test
  void whatCannotBeDoneIsExplained() {
    Fixture f = new Fixture(JavaSqlStringsEditor::open, "‸class A { String s = \"SELECT 12\"; }");
    f.press(Command.INSERT_BOX);
    assertThat(f.editor.status().message()).isEqualTo("No other language can start here");
    f.select("SELECT 1");
    f.press(Command.RESIZE_BOX);
    assertThat(f.editor.status().message()).contains("is in a string");
    assertThat(f.shown()).contains("\"⟦SELECT 12⟧\"");
  }

  @Test
  void completionOffersTheGrammarsKeywordsAndNarrows() {
    Fixture f = Fixture.method("‸");
    f.press(Command.COMPLETE);
    assertThat(f.editor.picks().labels()).contains("return", "while").doesNotContain("else", "{");
    f.type("thr");
    assertThat(f.editor.picks().labels()).containsExactly("throw");
    f.press("TAB");
    assertThat(f.shown()).contains("\nthrow\n");
    assertThat(f.editor.picks().labels()).isEmpty();
  }

  @Test
  void completionInABoxOffersTheInnerLanguage() {
    Fixture f = Fixture.method("int x = SELECT a FROM t ‸ LIMIT 1;");
    f.type("wh");
    f.press(Command.COMPLETE);
    assertThat(f.editor.picks().labels()).contains("WHERE").doesNotContain("while");
  }

  @Test
  void completionAtTheEndOfABoxOffersWhatWouldGrowIt() {
    Fixture f = Fixture.method("int x = ‸;");
    f.type("SELECT a FROM t u wher");
    f.press(Command.COMPLETE);
    f.press("ENTER");
    f.type(" b");
    assertThat(f.shown()).contains("⟦SELECT a FROM t u WHERE b⟧;");
  }

  @Test
  void errorsAreVisitedInTurnAndExplained() {
    Fixture f = Fixture.method("int a = ;\nint b = 1;\nint c = 2");
    for (int index : new int[] {0, 1, 0}) {
      f.press(Command.NEXT_ERROR);
      SyntaxError error = f.model.snapshot().errors().get(index);
      assertThat(f.model.caret()).isEqualTo(error.from());
      assertThat(f.editor.status().message()).isEqualTo(error.message());
      Rectangle at = f.pane.geometry().caretAt(error.from());
      MouseEvent hover = new MouseEvent(f.pane, 0, 0, 0, at.x, at.y + 2, 0, false);
      assertThat(f.pane.getToolTipText(hover)).isEqualTo(error.message());
    }
  }

  @Test
  void textThatLooksLikeHtmlStaysText() {
    Fixture f = Fixture.of("");
    JToolTip tip = f.pane.createToolTip();
    tip.setTipText("<html><b>x");
    assertThat(tip.getClientProperty(BasicHTML.propertyKey)).isNull();
    f.editor.status().showNotice("<html><b>x");
    assertThat(Desk.all(f.editor, JLabel.class))
        .isNotEmpty()
        .allMatch(label -> label.getClientProperty(BasicHTML.propertyKey) == null);
  }
}
