package dev.langbox.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.langbox.grammars.JavaSqlEditor;
import org.junit.jupiter.api.Test;

class BoxActionsTest {
  private static final String TIE = "class A { int a = SELECT 1, b = c(); }\n";

  private final TestClient client = TestClient.of("JavaSql");

  @Test
  void anEditElsewhereCommitsTheTypedBox() {
    client.open("class A {\nObject o = ;\n}");
    client.type(1, 11, "SELECT a FROM t");
    client.saved("class A {\nObject o = SELECT a FROM t;\n}");
    assertThat(client.titles(1))
        .containsExactly("Remove Sql box: SELECT a FROM t", "Commit Sql box: SELECT a FROM t");
    assertThat(client.titles(0)).isEmpty();
    client.type(0, 7, "b");
    client.run(1, "Pin Sql box: SELECT a FROM t");
    assertThat(client.titles(1))
        .containsExactly("Remove Sql box: SELECT a FROM t", "Uncommit Sql box: SELECT a FROM t");
    client.run(1, "Uncommit Sql box: SELECT a FROM t");
    client.run(1, "Commit Sql box: SELECT a FROM t");
    assertThat(client.titles(1)).contains("Uncommit Sql box: SELECT a FROM t");
  }

  @Test
  void aLostBraceNamesItsOpenerAndHasAQuickFix() {
    client.open("class A {\n  void m() {\n    f();\n  void n() {}\n}\n");
    assertThat(client.diagnostics().get(0).get("relatedInformation").toString())
        .contains("\"line\":1", "this is not closed");
    assertThat(client.titles(2)).containsExactly("Insert \"}\"");
    assertThat(client.actions(2).get(0).get("edit").toString()).contains("\"newText\":\"\\n  }\"");
  }

  @Test
  void aChoiceSettlesATie() {
    client.open(TIE);
    assertThat(client.diagnostics())
        .map(diagnostic -> diagnostic.get("severity").getAsInt())
        .containsExactly(1, 4, 4);
    assertThat(client.diagnostics().get(0).get("message").getAsString()).contains("ambiguous");
    client.run(0, "Make Sql box: SELECT 1, b = c()");
    assertThat(client.diagnostics()).isEmpty();
    assertThat(client.paramsOf("workspace/semanticTokens/refresh")).hasSize(1);
  }

  @Test
  void removesANestedBox() {
    TestClient nested =
        TestClient.of("JavaSqlJava").open("class A { Object o = SELECT 1 WHERE user.id(); }");
    nested.run(0, "Remove Java box: user.id()");
    assertThat(nested.titles(0)).noneMatch(title -> title.contains("Java box"));
    assertThat(nested.diagnostics()).isNotEmpty();
  }

  @Test
  void refusesAnActionThatNoLongerFits() {
    client.open(TIE);
    String command = client.command(0, "Make Sql box: SELECT 1");
    client.run(0, "Make Sql box: SELECT 1, b = c()");
    assertThat(client.errorCode("workspace/executeCommand", command)).isEqualTo(-32803);
    client.type(0, 0, " ");
    assertThat(client.errorCode("workspace/executeCommand", command)).isEqualTo(-32801);
  }

  @Test
  void offersOnlyTheKindsAskedFor() {
    client.open(TIE);
    String params = "range: " + TestClient.range(0, 20, 0, 20) + ", context: {diagnostics: [], ";
    assertThat(client.ask("codeAction", params + "only: [quickfix]}").getAsJsonArray()).hasSize(2);
    assertThat(client.ask("codeAction", params + "only: [refactor]}").getAsJsonArray()).isEmpty();
  }

  @Test
  void givesAPlainClientPlainCommands() {
    TestClient plain = new TestClient(JavaSqlEditor::open, "{}").open(TIE);
    JsonObject command = plain.actions(0).get(0);
    assertThat(command.get("command").getAsString()).isEqualTo("langbox.applyChoice");
    plain.result("workspace/executeCommand", command.toString());
    assertThat(plain.diagnostics()).isEmpty();
    assertThat(plain.paramsOf("workspace/semanticTokens/refresh")).isEmpty();
  }
}
