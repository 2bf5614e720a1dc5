package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.langbox.boxes.Recogniser;
import dev.langbox.document.Document;
import dev.langbox.grammars.Java;
import dev.langbox.grammars.JavaSqlEditor;
import dev.langbox.grammars.Sql;
import dev.langbox.parse.Workbench;
import dev.langbox.table.Embedding;
import dev.langbox.view.SnapshotView;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EditorModelTest {
  private static final String FIELD = "class A { int x = ‸; }";

  private static EditorModel<?> typed(String text, String keys) {
    EditorModel<?> editor = Editors.openAtCaret("JavaSql", text, Policy.standard());
    editor.type(keys);
    return editor;
  }

  @Test
  void aBadOffsetIsNamedAndChangesNothing() {
    EditorModel<?> editor = typed(FIELD, "SELECT 1");
    Snapshot<?> before = editor.snapshot();
    int caret = editor.caret();
    List<Runnable> calls =
        List.of(
            () -> editor.moveCaret(99),
            () -> editor.replace(0, 99, "x"),
            () -> editor.replace(-99, 0, "x"),
            () -> editor.insertBox(1, 99, "Sql"),
            () -> editor.resizeBox(before.boxes().get(0), 18, 99),
            () -> before.highlights(0, 99),
            () -> before.lineOf(99),
            () -> before.lineStart(99),
            () -> before.text(99, 99),
            () -> before.tokensAt(99),
            () -> before.languagesAt(99));
    for (Runnable call : calls) {
      assertThatThrownBy(call::run)
          .isInstanceOf(IndexOutOfBoundsException.class)
          .hasMessageContaining("99");
    }
    assertThatThrownBy(() -> editor.replace(5, 3, ""))
        .hasMessage("the range from 5 to 3 ends before it starts");
    assertThatThrownBy(() -> editor.insertBox(0, 5, "Cobol"))
        .hasMessageContaining("Cobol")
        .hasMessageContaining("[Sql]");
    assertThatThrownBy(() -> editor.insertBox(0, 20, "Sql"))
        .hasMessageContaining("offset 20 is inside another box");
    assertThat(editor.snapshot()).isSameAs(before);
    assertThat(editor.caret()).isEqualTo(caret);
  }

  @Test
  void aChoiceOrBoxOfAnEarlierTextIsRefused() {
    EditorModel<?> editor =
        Editors.openAtCaret("JavaSql", "class A { int x = ‸, y = f(); }", Policy.paper());
    editor.type("SELECT a");
    Choice stale = editor.snapshot().choices().get(0);
    editor.type("b");
    assertThatThrownBy(() -> editor.apply(stale)).isInstanceOf(IllegalArgumentException.class);

    editor.apply(editor.snapshot().choices().get(0));
    Box box = editor.snapshot().boxes().get(0);
    editor.replace(0, 0, " ");
    assertThatThrownBy(() -> editor.removeBox(box)).hasMessageContaining("not in the current text");
  }

  @Test
  void aSnapshotKeepsWhatItSaw() {
    EditorModel<?> editor = typed(FIELD, "SELECT 1");
    Snapshot<?> old = editor.snapshot();
    editor.replace(0, old.length(), "");
    assertThat(Editors.show(old)).isEqualTo("class A { int x = ⟦SELECT 1⟧; }");
    assertThat(editor.snapshot().boxes()).isEmpty();
  }

  @Test
  void keysAreCodePoints() {
    EditorModel<?> editor = typed("// ‸", "a😀😀");
    editor.backspace();
    assertThat(editor.snapshot().text()).isEqualTo("// a😀");
    editor.undo();
    editor.undo();
    assertThat(editor.snapshot().text()).isEqualTo("// a😀");
    assertThat(editor.caret()).isEqualTo(6);
  }

  @Test
  void aGroupUndoesAsOneStep() {
    EditorModel<?> editor = typed(FIELD, "");
    editor.group(
        () -> {
          editor.type("SELECT 1");
          editor.group(() -> editor.replace(6, 7, "Bb"));
        });
    editor.undo();
    assertThat(Editors.show(editor.snapshot())).isEqualTo("class A { int x = ; }");
    assertThat(editor.canUndo()).isFalse();
    editor.redo();
    assertThat(Editors.show(editor.snapshot())).isEqualTo("class Bb { int x = ⟦SELECT 1⟧; }");
  }

  @Test
  void onlyLeavingABoxCommitsIt() {
    EditorModel<?> editor = typed(FIELD, "SELECT 1");
    editor.moveCaret(18);
    assertThat(editor.snapshot().boxes().get(0).isCommitted()).isFalse();
    editor.replace(0, 0, " ");
    assertThat(editor.snapshot().boxes().get(0).isCommitted()).isTrue();
  }

  @Test
  void eachLanguageHighlightsItsOwnText() {
    Snapshot<?> now =
        typed("class A { /* c */ int record = ‸; }", "select 'a' -- d\n from t").snapshot();
    assertThat(now.highlights(12, now.length() - 3))
        .extracting(span -> now.text(span.from(), span.to()), Highlight::style, Highlight::language)
        .containsExactly(
            tuple("/* c */", "comment", "Java"),
            tuple("int", "keyword", "Java"),
            tuple("=", "punctuation", "Java"),
            tuple("select", "keyword", "Sql"),
            tuple("'a'", "string", "Sql"),
            tuple("-- d", "comment", "Sql"),
            tuple("from", "keyword", "Sql"));
  }

  @Test
  void saysWhatCouldStandAtAnOffset() {
    Snapshot<?> now = typed("class A {\r\n  int x = ‸; }", "SELECT 1").snapshot();
    assertThat(now.languagesAt(21)).containsExactly("Sql");
    assertThat(now.languagesAt(13)).isEmpty();
    assertThat(now.tokensAt(13)).contains("\"int\"", "\"}\"").doesNotContain("\"else\"");
    assertThat(now.tokensAt(28)).contains("\"DISTINCT\"");
    assertThat(List.of(now.lineCount(), now.lineOf(21), now.columnOf(21)))
        .containsExactly(2, 1, 10);
  }

  @Test
  void typedNodesCrossABox() {
    JavaSqlEditor editor = JavaSqlEditor.open("class A { int x = ; }");
    Java.VariableInitializer missing = initializer(editor);
    assertThat(missing.isMissing()).isTrue();
    assertThat(missing.descendants()).allMatch(node -> node.isMissing() && node.text().isEmpty());

    editor.moveCaret(18);
    editor.type("DROP TABLE t");
    Java.Expression.Box box = (Java.Expression.Box) initializer(editor);
    assertThat(box.content()).isInstanceOf(Sql.Statement.class);
    assertThat(box.content().text()).isEqualTo("DROP TABLE t");
    assertThat(box.content().parent()).contains(box);
  }

  private static Java.VariableInitializer initializer(JavaSqlEditor editor) {
    Java.ClassDeclaration type = (Java.ClassDeclaration) editor.snapshot().root().types().get(0);
    return ((Java.FieldDeclaration) type.members().get(0))
        .variables()
        .get(0)
        .initializer()
        .orElseThrow();
  }

  @Test
  void anEmptyListLiesWhereItsElementsWould() {
    Java.MethodCall call = (Java.MethodCall) Java.parseExpression("  f( )").root();
    assertThat(List.of(call.arguments().from(), call.arguments().to())).containsExactly(4, 4);
  }

  @Test
  void membersAfterAnUnfinishedOneKeepTheirNodes() {
    Snapshot<?> now =
        typed("class A {\n  ‸\n  String b;\n  void c() {}\n}", "void m() { call(").snapshot();
    Java.ClassDeclaration type =
        (Java.ClassDeclaration) ((Java.CompilationUnit) now.root()).types().get(0);
    assertThat(type.members())
        .extracting(Node::text)
        .containsExactly("void m() { call(", "String b;", "void c() {}");
    assertThat(now.errors()).hasSize(1);
  }

  @Test
  void deepTreesNeedNoDeepStack() {
    EditorModel<?> editor =
        typed(
            "class A { int x = " + "(".repeat(15_000) + "1" + " + 1".repeat(15_000) + "‸; }", "2");
    assertThat(editor.snapshot().errors()).hasSize(1);
    assertThat(
            editor
                .snapshot()
                .root()
                .descendants()
                .filter(Java.Operation.Binary.class::isInstance)
                .count())
        .isEqualTo(15_000);
  }

  @Test
  void aRecogniserEndsAfterEachWholeSentence() {
    EditorModel<?> editor =
        Editors.openAtCaret("JavaSql", "class A { int x = SELECT 1 + 2; }", Policy.manual());
    Document document = ((SnapshotView<?>) editor.snapshot()).document();
    editor.insertBox(0, 0, "Sql");
    Embedding sql =
        ((SnapshotView<?>) editor.snapshot()).document().outer().enter(0).box().embedding();

    Recogniser recogniser =
        Recogniser.from(18, sql, document.outer().input(document.text(), new Workbench()));

    assertThat(recogniser.ends())
        .extracting(end -> document.text().substring(18, end.offset()))
        .containsExactly("SELECT 1", "SELECT 1 + 2");
  }

  @Test
  void aTraceSaysWhyABoxWasOrWasNotMade() {
    EditorModel<?> editor =
        Editors.openAtCaret("JavaSql", "class A { int x = ‸; }", Policy.standard());

    List<String> steps = new ArrayList<>();
    editor.traceTo(
        step ->
            steps.add(
                step.language() + " " + step.from() + ".." + step.to() + " " + step.reason()));

    editor.replace(18, 18, "SELECT -");
    assertThat(steps)
        .containsExactly(" 0..29 the cheapest reading costs 200 = 200 for unfinished at the caret");

    editor.type("1 a");
    assertThat(steps).contains("Sql 18..29 inserted: it costs 70 = 70 for a box");

    editor.undo();
    editor.type("u");
    assertThat(steps).contains("Sql 18..18 not tried: the user refused a box here");
  }

  @Test
  void undoKeepsToItsLimit() {
    EditorModel<?> editor = Editors.open("JavaSql", "", Policy.standard());
    editor.type("abcde");
    editor.setUndoLimit(3);
    editor.type("f");
    while (editor.canUndo()) {
      editor.undo();
    }
    assertThat(editor.snapshot().text()).isEqualTo("abc");

    editor.setUndoLimit(0);
    editor.group(() -> editor.type("xy"));
    assertThat(editor.canUndo()).isFalse();
    assertThat(editor.snapshot().text()).isEqualTo("abcxy");
  }

  @Test
  void anInnerLanguagesFirstTokensAndTheEndsOfLinesAreKnown() {
    Snapshot<?> now =
        Editors.open("JavaSql", "class A {\r\n\nint x = ;}", Policy.standard()).snapshot();

    assertThat(now.tokensAt(20, "Sql")).contains("\"SELECT\"").doesNotContain("\"FROM\"");
    assertThat(now.tokensAt(0, "Sql")).isEmpty();
    assertThat(Editors.open("JavaSql", "// a note", Policy.standard()).snapshot().keywordsAt(3))
        .isEmpty();
    assertThat(now.keywordsAt(20))
        .contains("SELECT", "new")
        .doesNotContain("(", "FROM", "Name")
        .doesNotHaveDuplicates();
    EditorModel<?> editor = typed("class A { int x = ‸; }", "SELECT a FROM t ");
    assertThat(editor.snapshot().tokensAt(editor.caret())).contains("\"WHERE\"", "\";\"");
    assertThat(List.of(now.lineEnd(0), now.lineEnd(1), now.lineEnd(2))).containsExactly(9, 11, 22);
  }

  @Test
  void undoBringsBackTheRevisionAndTheCaretKeepsIt() {
    EditorModel<?> editor = typed(FIELD, "SELECT 1");
    long saved = editor.snapshot().revision();
    editor.moveCaret(0);
    assertThat(editor.snapshot().revision()).isEqualTo(saved);
    editor.group(() -> editor.type("  "));
    long edited = editor.snapshot().revision();
    editor.undo();
    assertThat(editor.snapshot().revision()).isEqualTo(saved).isNotEqualTo(edited);
    editor.redo();
    assertThat(editor.snapshot().revision()).isEqualTo(edited);
    editor.undo();
    editor.type("x");
    assertThat(editor.snapshot().revision()).isNotIn(saved, edited);
  }

  @Test
  void aBoxIsEnteredUntilTheCaretLeaves() {
    EditorModel<?> editor = typed(FIELD, "SELECT 1");
    assertThat(editor.snapshot().boxes().get(0).isEntered()).isFalse();
    editor.enterBox(editor.snapshot().boxes().get(0));
    assertThat(editor.snapshot().boxes().get(0).isEntered()).isTrue();
    editor.leaveBox();
    assertThat(editor.snapshot().boxes().get(0).isEntered()).isFalse();
  }

  @Test
  void aMessageCountsColumnsInCodePoints() {
    assertThatThrownBy(
            () -> JavaSqlEditor.open("class A {\n/*😀*/ int x = ; }").snapshot().requireValid())
        .hasMessageStartingWith("2:14: ");
  }

  @Test
  void policiesAreValues() {
    assertThat(Policy.paper(Heuristic.LINE, Heuristic.STACK, Heuristic.PARSE_TREE))
        .isEqualTo(Policy.paper())
        .hasSameHashCodeAs(Policy.paper())
        .isNotIn(
            Policy.paper(Heuristic.LINE), Policy.paper().withOldTokenLimit(), Policy.standard());
  }
}
