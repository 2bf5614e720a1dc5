package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class ListenerTest {
  @Test
  void aChangeCoversASkippedTokenThatReadAsFarAsTheEdit() {
    EditorModel<?> editor =
        Editors.openAtCaret("LuaJava", "local t = { 1, 2; x = [==‸[[ a ]]\n", Policy.manual());
    List<Change<?>> changes = new ArrayList<>();
    editor.addListener(changes::add);
    editor.type(" ");

    assertThat(changes).singleElement().satisfies(Invariants::checkChange);
  }

  @Test
  void aListenerHearsOfTheTokenThatChanged() {
    EditorModel<?> editor =
        Editors.openAtCaret("JavaSql", "class A { int x = f().a‸; int y; }", Policy.standard());
    List<String> heard = new ArrayList<>();
    Consumer<Change<?>> listener =
        change ->
            change
                .ranges()
                .forEach(range -> heard.add(change.after().text(range.from(), range.to())));
    editor.addListener(listener);
    editor.type("b");
    editor.undo();
    editor.removeListener(listener);
    editor.type("c");
    assertThat(heard).containsExactly("ab", "a");
  }

  @Test
  void aListenerThatEditsOrThrowsLeavesTheOthersInStep() {
    EditorModel<?> editor = Editors.open("JavaSql", "", Policy.standard());
    StringBuilder mirror = new StringBuilder();
    editor.addListener(
        change -> {
          if (change.after().text().endsWith("(")) {
            editor.type(")");
          }
        });
    editor.addListener(
        change -> {
          throw new IllegalStateException("from a listener");
        });
    editor.addListener(
        change ->
            mirror.replace(
                change.from(), change.oldTo(), change.after().text(change.from(), change.newTo())));

    assertThatThrownBy(() -> editor.type("(")).hasMessage("from a listener");
    assertThat(mirror).hasToString("()");
    assertThatThrownBy(editor::undo).hasMessage("from a listener");
    assertThat(mirror).hasToString(editor.snapshot().text());
  }

  @Test
  void aCaretListenerHearsOfEachMoveAfterItsChange() {
    EditorModel<?> editor = Editors.open("JavaSql", "class A {}", Policy.standard());
    List<String> heard = new ArrayList<>();
    IntConsumer listener = caret -> heard.add("caret " + caret);
    editor.addCaretListener(listener);
    editor.addListener(change -> heard.add("change " + change.from()));
    editor.moveCaret(7);
    editor.moveCaret(7);
    editor.type("b");
    editor.replace(8, 9, "");
    editor.undo();
    editor.undo();
    editor.removeCaretListener(listener);
    editor.moveCaret(0);
    assertThat(heard)
        .containsExactly(
            "caret 7", "change 7", "caret 8", "change 8", "change 8", "change 7", "caret 7");
  }

  @Test
  void aListenerHearsOnlyOfWhatHappensWhileItListens() {
    EditorModel<?> editor = Editors.open("JavaSql", "", Policy.standard());
    List<String> heard = new ArrayList<>();
    Consumer<Change<?>> removed = change -> heard.add("removed");
    editor.addListener(
        change -> {
          if (change.after().length() == 1) {
            editor.removeListener(removed);
            editor.type("b");
            editor.addListener(later -> heard.add(later.after().text()));
          }
        });
    editor.addListener(removed);
    editor.type("ac");
    assertThat(heard).containsExactly("abc");
  }
}
