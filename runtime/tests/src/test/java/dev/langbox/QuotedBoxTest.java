package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.grammars.JavaSqlStringsEditor;
import dev.langbox.grammars.Sql;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Boxes inside strings. Those that need only keystrokes are in strings.cases. */
class QuotedBoxTest {
  private static final String TEXT =
      "class A { String q = \"SELECT\\t\\\"a\\\",\\n'\\101\\u0042' FROM t\"; }";

  @Test
  void nodesHaveDecodedTextAndWrittenPlaces() {
    Snapshot<?> now = JavaSqlStringsEditor.open(TEXT).snapshot();
    Box box = now.boxes().get(0);
    List<Node> tokens = box.content().descendants().filter(Token.class::isInstance).toList();

    assertThat(box.content()).isInstanceOf(Sql.Statement.class);
    assertThat(box.text()).isEqualTo("SELECT\t\"a\",\n'AB' FROM t");
    assertThat(tokens)
        .extracting(Node::text)
        .containsExactly("SELECT", "\"a\"", ",", "'AB'", "FROM", "t");
    assertThat(tokens)
        .extracting(token -> now.text(token.from(), token.to()))
        .containsExactly("SELECT", "\\\"a\\\"", ",", "'\\101\\u0042'", "FROM", "t");

    assertThat(now.root().descendants().filter(Sql.Statement.class::isInstance)).hasSize(1);
  }

  @Test
  void highlightsErrorsAndCompletionAreTheInnerLanguages() {
    JavaSqlStringsEditor editor = JavaSqlStringsEditor.open(TEXT + " }");
    int from = TEXT.indexOf("FROM");
    editor.replace(from, from, ") ");
    Snapshot<?> now = editor.snapshot();

    assertThat(now.errors())
        .extracting(error -> now.text(error.from(), error.to()))
        .containsExactly(")", "}");
    assertThat(now.highlights(from + 2, now.text().indexOf("; }")))
        .extracting(
            span -> span.language() + " " + span.style() + " " + now.text(span.from(), span.to()))
        .containsExactly("Sql keyword FROM", "Java string \"");
    assertThat(now.tokensAt(from)).contains("\"FROM\"").doesNotContain("\"class\"");
    assertThat(now.languagesAt(from)).containsExactly("Sql");
  }

  @Test
  void aTextBlockIsParsedAgainOnlyWhereItChanged() {
    String text =
        "class A { String q = \"\"\"\n  SELECT 1" + ",\\\n  2 + 3".repeat(2000) + "\"\"\"; }";
    EditorModel<?> editor = JavaSqlStringsEditor.open(text);
    long before = editor.work().nodesBuilt();

    editor.replace(text.indexOf("1"), text.indexOf("1"), "4");

    assertThat(editor.snapshot().boxes())
        .singleElement()
        .matches(box -> box.text().contains("SELECT 41,  2"));
    assertThat(editor.work().nodesBuilt() - before).isLessThan(100);
  }
}
