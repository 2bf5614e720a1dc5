package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.grammars.Java;
import dev.langbox.grammars.JavaSqlEditor;
import dev.langbox.grammars.Lua;
import dev.langbox.grammars.Python;
import dev.langbox.grammars.Sql;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Errors as data, and the words that completion offers. */
class ErrorDetailsTest {
  private static ErrorDetails onlyError(Snapshot<?> snapshot) {
    assertThat(snapshot.errors()).hasSize(1);
    return snapshot.errors().get(0).details().orElseThrow();
  }

  private static List<String> fixed(Snapshot<?> snapshot) {
    return onlyError(snapshot).fixes().stream()
        .map(
            fix ->
                new StringBuilder(snapshot.text())
                    .replace(fix.from(), fix.to(), fix.text())
                    .toString())
        .toList();
  }

  @Test
  void anErrorKnowsItsLanguageAndWhatWasFoundAndExpected() {
    ErrorDetails details =
        onlyError(
            JavaSqlEditor.open(
                    "class A { int a = SELECT b, c FROM t WHERE d IN (1, 2 ORDER BY b; }")
                .snapshot());
    assertThat(details.language()).isEqualTo("Sql");
    assertThat(details.found()).isEqualTo("ORDER");
    assertThat(details.expected()).contains("\")\"", "\",\"", "\"+\"");
    assertThat(details.related().orElseThrow().from()).isEqualTo(48);
  }

  @Test
  void aFixRestoresTheText() {
    assertThat(fixed(Lua.parse("do\r\n  if a then\r\n    b() -- c\r\n  d()\r\nend")))
        .containsExactly("do\r\n  if a then\r\n    b() -- c\r\n  end\r\n  d()\r\nend");
    assertThat(fixed(Lua.parse("f(\"a)"))).containsExactly("f(\"a\")");
    assertThat(fixed(Lua.parse("f(\"C:\\dir\")"))).containsExactly("f(\"C:\\\\dir\")");
    assertThat(fixed(Python.parse("dfe f(): pass"))).containsExactly("def f(): pass");
    assertThat(fixed(Lua.parse("if a != b then end"))).contains("if a ~= b then end");
  }

  @Test
  void onlyTheAuthorKnowsAMissingName() {
    assertThat(fixed(Java.parse("class A { void f(int) {} }"))).isEmpty();
  }

  @Test
  void anUnclosedStringIsStyledAsOne() {
    assertThat(Lua.parse("f(\"a if 1 b)").highlights(0, 12))
        .map(Highlight::style)
        .containsExactly("punctuation", "string", "punctuation");
  }

  @Test
  void wordsThatWouldOnlyBeNamesAreNotOffered() {
    assertThat(Sql.parse("CREATE TABLE ").keywordsAt(13)).containsExactly("IF");
    assertThat(Java.parse("class A { int a = ; }").keywordsAt(18))
        .contains("new")
        .doesNotContain("module");
  }

  @Test
  void theWordsOfAKeywordPatternAreOffered() {
    assertThat(Sql.parse("SELECT a FROM t ").keywordsAt(16)).contains("LEFT", "JOIN", "WHERE");
  }

  @Test
  void aBlankLineOffersWhatItsIndentationAllows() {
    String text = "def f():\n    if a:\n        b\n    \nc\n";
    int line = text.indexOf("    \nc");
    assertThat(Python.parse(text).keywordsAt(line + 4)).contains("return", "else");
    assertThat(Python.parse(text).keywordsAt(line)).contains("def").doesNotContain("else");
    assertThat(Python.parse("def f():\n    ").keywordsAt(13)).contains("return");
  }

  @Test
  void aLongSkipIsReportedAtItsFirstToken() {
    String text = "class A {\n  int x = SELECT a FROM t WHERE c = 1 AND d < 2;\n}\n";
    SyntaxError error = JavaSqlEditor.open(text, Policy.manual()).snapshot().errors().get(0);
    assertThat(text.substring(error.from(), error.to())).isEqualTo("a");
    assertThat(error.details().orElseThrow().found()).isEqualTo("a FROM t WHERE c = 1 AND d");
  }
}
