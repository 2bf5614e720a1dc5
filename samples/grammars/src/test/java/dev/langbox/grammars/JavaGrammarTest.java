package dev.langbox.grammars;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Node;
import dev.langbox.Snapshot;
import dev.langbox.Token;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the snippets of the data files in the resource folder {@code java}. */
class JavaGrammarTest {
  /** The text round a snippet, by the heading above it. */
  private static final Map<String, String> FRAMES =
      Map.of(
          "[file]", "%s",
          "[class]", "class Frame { %s\n}",
          "[method]", "class Frame { void frame() { %s\n} }",
          "[initialiser]", "class Frame { Object frame = %s; }");

  /** An SQL statement that is also a Java name, so that only the box round it can be at fault. */
  private static final String BOX_TEXT = "COMMIT";

  record Snippet(String frame, String text, String shape) {
    Snapshot<Java.CompilationUnit> parse() {
      String whole = frame.replace("%s", text).replace("□", BOX_TEXT);
      if (!text.contains("□")) {
        return Java.parse(whole);
      }
      JavaSqlEditor editor = JavaSqlEditor.open(whole);
      for (int at = whole.indexOf(BOX_TEXT); at >= 0; at = whole.indexOf(BOX_TEXT, at + 1)) {
        editor.insertBox(at, at + BOX_TEXT.length(), "Sql");
      }
      return editor.snapshot();
    }

    @Override
    public String toString() {
      return text;
    }
  }

  @ParameterizedTest
  @MethodSource
  void accepted(Snippet snippet) {
    assertThat(snippet.parse().errors()).as(snippet.text()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource
  void rejected(Snippet snippet) {
    assertThat(snippet.parse().errors()).as(snippet.text()).isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource
  void shapes(Snippet snippet) {
    Snapshot<Java.CompilationUnit> parsed = snippet.parse();
    assertThat(parsed.errors()).as(snippet.text()).isEmpty();
    int start = snippet.frame().indexOf("%s");
    Node outermost =
        parsed.root().descendants().filter(node -> node.from() == start).findFirst().orElseThrow();
    assertThat(shapeOf(outermost)).isEqualTo(snippet.shape());
  }

  static List<Snippet> accepted() throws IOException {
    return read("java/accepted.txt", FRAMES);
  }

  static List<Snippet> rejected() throws IOException {
    return read("java/rejected.txt", FRAMES);
  }

  static List<Snippet> shapes() throws IOException {
    return read("java/shapes.txt", FRAMES);
  }

  private static String shapeOf(Node node) {
    if (node instanceof Token
        || node instanceof Java.Name
        || node instanceof Java.Literal
        || node instanceof Java.PrimitiveType
        || node instanceof Java.AccessModifier
        || node instanceof Java.OtherModifier) {
      return node.text();
    }
    return node.children().stream()
        .map(JavaGrammarTest::shapeOf)
        .collect(joining(" ", node.getClass().getSimpleName() + "‹", "›"));
  }

  /** Reads a data file of any language, given the text round a snippet for each heading. */
  static List<Snippet> read(String file, Map<String, String> frames) throws IOException {
    List<Snippet> snippets = new ArrayList<>();
    try (InputStream in = JavaGrammarTest.class.getResourceAsStream(file)) {
      String heading = "";
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        if (frames.containsKey(line)) {
          heading = line;
        } else if (!line.isEmpty() && !line.startsWith("#")) {
          String[] parts = line.replace('⏎', '\n').split(" ⇒ ", 2);
          String frame = requireNonNull(frames.get(heading), "no heading above " + line);
          snippets.add(new Snippet(frame, parts[0], parts.length == 2 ? parts[1] : ""));
        }
      }
    }
    assertThat(snippets).as(file).isNotEmpty();
    return snippets;
  }
}
