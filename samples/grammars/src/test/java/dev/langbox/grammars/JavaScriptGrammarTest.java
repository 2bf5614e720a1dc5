package dev.langbox.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Node;
import dev.langbox.Snapshot;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the JavaScript grammar accepts, and what its labels and styles give to an application. */
class JavaScriptGrammarTest extends SnippetTest {
  JavaScriptGrammarTest() {
    super(
        "javascript",
        Map.of(
            "[file]",
            "%s",
            "[value]",
            "frame = %s",
            "[generator]",
            "async function* frame() { %s }"));
  }

  @Override
  Snapshot<?> parse(String text) {
    return JavaScript.parse(text);
  }

  @Test
  void aSlashIsStyledAsTheParserReadIt() {
    assertThat(styles("#!node\nif (a) /b/.if / 1 / c"))
        .containsExactly("comment #!node", "keyword if", "string /b/", "number 1");
  }

  @Test
  void aSuppliedSemicolonIsNoChild() {
    JavaScript.Program program = valid(JavaScript.parse("a\nb;"));
    assertThat(program.items()).extracting(Node::text).containsExactly("a", "b;");
    assertThat(program.items()).extracting(item -> item.children().size()).containsExactly(1, 2);
  }

  @Test
  void aNewLineMayStartAStatementOrGoOnWithOne() {
    assertThat(JavaScript.parse("a\n").keywordsAt(2)).contains("while", "instanceof");
    assertThat(JavaScript.parse("a ").keywordsAt(2)).contains("instanceof").doesNotContain("while");
  }

  @Test
  void aStatementListMayReturn() {
    assertThat(valid(JavaScript.parseStatementList("a(); return false")).statements())
        .last()
        .isInstanceOf(JavaScript.Statement.Return.class);
  }
}
