package dev.langbox.swing;

import static org.assertj.core.api.Assertions.assertThat;

import javax.swing.tree.TreePath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnEventThread.class)
class SyntaxTreePanelTest {
  @Test
  void itOpensAtTheCaretThroughBoxesAndSelectsText() {
    Fixture f = Fixture.method("int x = SELECT na‸me FROM t;");
    SyntaxTreePanel panel = new SyntaxTreePanel(f.editor);
    panel.update();
    TreePath path = panel.tree().getSelectionPath();
    assertThat(path.toString()).contains("Sql box").endsWith("  name]");
    while (!path.getLastPathComponent().toString().equals("Sql box")) {
      path = path.getParentPath();
    }
    panel.tree().setSelectionPath(path);
    assertThat(f.pane.getSelectedText()).isEqualTo("SELECT name FROM t");
  }

  @Test
  void rowsThatTheUserOpenedStayOpen() {
    Fixture f = Fixture.of("class A {} class B‸ {}");
    SyntaxTreePanel panel = new SyntaxTreePanel(f.editor);
    panel.update();
    panel.tree().expandRow(1);
    int rows = panel.tree().getRowCount();
    f.type("c");
    panel.update();
    assertThat(panel.tree().isExpanded(1)).isTrue();
    assertThat(panel.tree().getRowCount()).isEqualTo(rows);
    assertThat(panel.tree().getSelectionPath().toString()).endsWith("  Bc]");
  }

  @Test
  void aLongListMakesFewRows() {
    Fixture f = Fixture.of("class A {" + " int a;".repeat(12_000) + " int la‸st; }");
    SyntaxTreePanel panel = new SyntaxTreePanel(f.editor);
    panel.update();
    assertThat(panel.tree().getSelectionPath().toString()).endsWith("  last]");
    assertThat(panel.tree().getRowCount()).isLessThan(200);
  }
}
