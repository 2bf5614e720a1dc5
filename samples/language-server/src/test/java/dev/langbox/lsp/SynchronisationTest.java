package dev.langbox.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonPrimitive;
import dev.langbox.EditorModel;
import dev.langbox.grammars.JavaSqlEditor;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SynchronisationTest {
  private final List<EditorModel<?>> editors = new ArrayList<>();
  private final TestClient client =
      new TestClient(
          text -> {
            editors.add(JavaSqlEditor.open(text));
            return editors.get(editors.size() - 1);
          },
          TestClient.CAPABLE);

  private String text() {
    return editors.get(0).snapshot().text();
  }

  @Test
  void countsEmojiAsTwoAndCrlfAsOneLineEnd() {
    client.open("class A {\r\n String s = \"😀\"; int i = 1;\r\n}");
    client.change(TestClient.range(1, 27, 1, 27), " #");
    assertThat(text()).isEqualTo("class A {\r\n String s = \"😀\"; int i = 1 #;\r\n}");
    assertThat(client.diagnostics())
        .map(diagnostic -> diagnostic.get("range"))
        .containsExactly(TestClient.json(TestClient.range(1, 28, 1, 29)));
    assertThat(client.paramsOf("textDocument/publishDiagnostics"))
        .map(params -> params.get("version").getAsInt())
        .containsExactly(0, 1);
  }

  @Test
  void takesOverlongPositionsAsEnds() {
    client.open("class A {\r\n}");
    client.change(TestClient.range(0, 99, 0, Integer.MAX_VALUE), " int i;");
    client.change(TestClient.range(1, 0, 2, 0), "} ");
    assertThat(text()).isEqualTo("class A { int i;\r\n} ");
  }

  @Test
  void followsRandomEdits() {
    List<String> pieces = List.of("\r", "\n", "\r\n", "😀", "😁", "SELECT a", " ", ";", "/*", "");
    Random random = new Random(8);
    String text = "class A {\r\n  Object o = SELECT b\r\n FROM c;\n}\n";
    client.open(text);
    for (int i = 0; i < 150; i++) {
      int from = boundary(text, random.nextInt(text.length() + 1));
      int to = boundary(text, Math.min(text.length(), from + random.nextInt(4)));
      String piece = pieces.get(random.nextInt(pieces.size()));
      String range = "{start: %s, end: %s}".formatted(position(text, from), position(text, to));
      text = text.substring(0, from) + piece + text.substring(to);
      if (i % 5 == 0) {
        client.change("null", text);
      } else {
        client.change(range, piece);
      }
      assertThat(text()).isEqualTo(text);
      client.ask("semanticTokens/full", "");
      client.ask("foldingRange", "");
      client.ask("completion", "position: " + position(text, from));
      client.ask("selectionRange", "positions: [" + position(text, from) + "]");
    }
    assertThat(client.shown()).isEmpty();
  }

  private static String change(String text, int from, int to, String piece) {
    return "{range: {start: %s, end: %s}, text: %s}"
        .formatted(position(text, from), position(text, to), new JsonPrimitive(piece));
  }

  private void send(List<String> changes) {
    client.tell("didChange", client.about("contentChanges: " + changes));
  }

  @Test
  void followsSeveralChangesInOneNotification() {
    List<String> pieces = List.of("\r", "\n", "\r\n", "a\nb", "cd", " ", "");
    Random random = new Random(9);
    String text = "class A {\r\n  Object o = SELECT b\r\n FROM c;\n}\n";
    client.open(text);
    for (int i = 0; i < 150; i++) {
      List<String> changes = new ArrayList<>();
      for (int count = 0; count < 4; count++) {
        int from = boundary(text, random.nextInt(text.length() + 1));
        int to = boundary(text, Math.min(text.length(), from + random.nextInt(4)));
        String piece = pieces.get(random.nextInt(pieces.size()));
        changes.add(change(text, from, to, piece));
        text = text.substring(0, from) + piece + text.substring(to);
      }
      send(changes);
      assertThat(text()).isEqualTo(text);
    }
  }

  @Test
  void theChangesOfSeveralCaretsOrOfAFormatterAreOneChange() {
    String text = "class A {\nint a = ;\nint b = ;\n}";
    client.open(text);
    List<String> heard = new ArrayList<>();
    editors.get(0).addListener(change -> heard.add(change.cause() + " " + change.edits().size()));

    send(List.of(change(text, 28, 28, "1"), change(text, 18, 18, "1")));
    send(
        List.of(
            change(text(), 10, 10, "\n  "), change(text().replace("{", "{\n  "), 24, 24, "\t")));

    assertThat(text()).isEqualTo("class A {\n\n  int a = 1;\n\tint b = 1;\n}");
    assertThat(heard).containsExactly("TYPING 2", "REWRITE 2");
  }

  @Test
  void aChoiceSurvivesAFormatterANearTwinAndTheClientsUndo() {
    String line = "  int a = SELECT 1, b = c();\n";
    client.open("class A {\n" + line + "}");
    client.run(1, "Make Sql box: SELECT 1, b = c()");

    client.change("null", "class A\n{\n\tint a = SELECT 1, b = c( );\n}\n");
    client.change("null", "class A {\n" + line + "}");
    client.change("null", "class A {\n  int a = SELECT 2;\n" + line + "}");
    client.change(TestClient.range(2, 0, 3, 0), "");
    client.change(TestClient.range(2, 0, 2, 0), line);

    assertThat(editors.get(0).snapshot().boxes())
        .map(box -> box.text() + " " + box.isPinned())
        .containsExactly("SELECT 2 false", "SELECT 1, b = c() true");
  }

  private static int boundary(String text, int offset) {
    boolean splits =
        offset > 0
            && (text.startsWith("\r\n", offset - 1)
                || Character.isHighSurrogate(text.charAt(offset - 1)));
    return splits ? offset - 1 : offset;
  }

  private static String position(String text, int offset) {
    String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
    return TestClient.position(lines.length - 1, lines[lines.length - 1].length());
  }

  @Test
  void reportsABadChangeAndRecoversOnSaving() {
    client.open("class A {}");
    client.change(TestClient.range(5, 0, 5, 0), "class B {}");
    assertThat(client.shown()).singleElement().asString().contains("untitled:one", "5:0");
    assertThat(text()).isEqualTo("class A {}");
    client.saved("class A {} class");
    assertThat(text()).isEqualTo("class A {} class");
    assertThat(client.diagnostics()).isNotEmpty();
  }

  @Test
  void keepsABoxWhenTheWholeTextIsSentAgain() {
    client.open("class A { int a = SELECT 1, b = c(); }");
    client.run(0, "Make Sql box: SELECT 1");
    client.change("null", "class B { int a = SELECT 1, b = c(); }");
    assertThat(client.titles(0)).contains("Remove Sql box: SELECT 1");
    assertThat(client.diagnostics()).isEmpty();
  }

  @Test
  void clearsDiagnosticsOnClosing() {
    client.open("class");
    assertThat(client.diagnostics()).isNotEmpty();
    client.tell("didClose", client.about(""));
    assertThat(client.diagnostics()).isEmpty();
    assertThat(client.errorCode("textDocument/foldingRange", client.about(""))).isEqualTo(-32602);
  }
}
