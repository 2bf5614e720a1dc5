package dev.langbox.grammars;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Node;
import dev.langbox.Snapshot;
import dev.langbox.Token;
import dev.langbox.grammars.JavaGrammarTest.Snippet;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the snippets of the data files in the resource folder {@code php}. */
class PhpGrammarTest {
  /** The text round a snippet, by the heading above it. */
  private static final Map<String, String> FRAMES =
      Map.of(
          "[file]", "%s",
          "[code]", "<?php %s",
          "[class]", "<?php class Frame { %s\n}",
          "[expression]", "<?php %s;");

  @ParameterizedTest
  @MethodSource
  void accepted(Snippet snippet) {
    assertThat(parse(snippet).errors()).as(snippet.text()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource
  void rejected(Snippet snippet) {
    assertThat(parse(snippet).errors()).as(snippet.text()).isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource
  void shapes(Snippet snippet) {
    Snapshot<Php.File> parsed = parse(snippet);
    assertThat(parsed.errors()).as(snippet.text()).isEmpty();
    int start = snippet.frame().indexOf("%s");
    Node outermost =
        parsed
            .root()
            .descendants()
            .filter(node -> node.from() == start && node.text().equals(snippet.text()))
            .filter(node -> !(node instanceof Php.File))
            .findFirst()
            .orElseThrow();
    assertThat(shapeOf(outermost)).isEqualTo(snippet.shape());
  }

  static List<Snippet> accepted() throws IOException {
    return JavaGrammarTest.read("php/accepted.txt", FRAMES);
  }

  static List<Snippet> rejected() throws IOException {
    return JavaGrammarTest.read("php/rejected.txt", FRAMES);
  }

  static List<Snippet> shapes() throws IOException {
    return JavaGrammarTest.read("php/shapes.txt", FRAMES);
  }

  private static Snapshot<Php.File> parse(Snippet snippet) {
    return Php.parse(snippet.frame().replace("%s", snippet.text()));
  }

  private static String shapeOf(Node node) {
    if (node instanceof Token
        || node instanceof Php.Variable.SimpleVariable
        || node instanceof Php.Constant
        || node instanceof Php.Identifier
        || node instanceof Php.Expression.NumberLiteral
        || node instanceof Php.NamedType) {
      return node.text();
    }
    return node.children().stream()
        .map(PhpGrammarTest::shapeOf)
        .collect(joining(" ", node.getClass().getSimpleName() + "‹", "›"));
  }
}
