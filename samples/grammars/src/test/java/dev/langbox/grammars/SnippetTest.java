package dev.langbox.grammars;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Node;
import dev.langbox.Snapshot;
import dev.langbox.grammars.JavaGrammarTest.Snippet;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Runs the data files in a grammar's resource folder, with each kind of line end. */
abstract class SnippetTest {
  private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");

  private final String folder;
  private final Map<String, String> frames;

  /** Takes the text round a snippet for each heading of the data files. */
  SnippetTest(String folder, Map<String, String> frames) {
    this.folder = folder;
    this.frames = frames;
  }

  abstract Snapshot<?> parse(String text);

  @TestFactory
  Stream<DynamicTest> accepted() throws IOException {
    return cases(
        "accepted.txt",
        snippet -> LINE_ENDS.forEach(end -> assertThat(framed(snippet, end).errors()).isEmpty()));
  }

  @TestFactory
  Stream<DynamicTest> rejected() throws IOException {
    return cases(
        "rejected.txt",
        snippet ->
            LINE_ENDS.forEach(end -> assertThat(framed(snippet, end).errors()).isNotEmpty()));
  }

  @TestFactory
  Stream<DynamicTest> shapes() throws IOException {
    return cases(
        "shapes.txt",
        snippet -> {
          int start = snippet.frame().indexOf("%s");
          Stream<Node> nodes = valid(framed(snippet, "\n")).descendants();
          Node outermost = nodes.filter(node -> node.from() == start).findFirst().orElseThrow();
          assertThat(shapeOf(outermost)).isEqualTo(snippet.shape());
        });
  }

  static <T extends Node> T valid(Snapshot<T> parsed) {
    assertThat(parsed.errors()).isEmpty();
    return parsed.root();
  }

  /** Returns the style and text of each styled token but punctuation. */
  List<String> styles(String text) {
    return parse(text).highlights(0, text.length()).stream()
        .filter(span -> !span.style().equals("punctuation"))
        .map(span -> span.style() + " " + text.substring(span.from(), span.to()))
        .toList();
  }

  private Stream<DynamicTest> cases(String file, ThrowingConsumer<Snippet> check)
      throws IOException {
    List<Snippet> snippets = JavaGrammarTest.read(folder + "/" + file, frames);
    return DynamicTest.stream(snippets.stream(), Snippet::text, check);
  }

  private Snapshot<?> framed(Snippet snippet, String lineEnd) {
    return parse(snippet.frame().replace("%s", snippet.text()).replace("\n", lineEnd));
  }

  private static String shapeOf(Node node) {
    if (node.descendants().filter(part -> part.children().isEmpty() && shows(part)).count() == 1) {
      return node.text().strip();
    }
    return node.children().stream()
        .filter(SnippetTest::shows)
        .map(SnippetTest::shapeOf)
        .collect(joining(" ", node.getClass().getSimpleName() + "‹", "›"));
  }

  private static boolean shows(Node node) {
    return !node.text().isBlank();
  }
}
