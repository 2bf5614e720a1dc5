package dev.langbox.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Node;
import dev.langbox.Snapshot;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the CSS grammar accepts, and what its labels give to an application. */
class CssGrammarTest extends SnippetTest {
  CssGrammarTest() {
    super("css", Map.of("[file]", "%s", "[selectors]", "%s {}", "[block]", "frame { %s }"));
  }

  @Override
  Snapshot<?> parse(String text) {
    return Css.parse(text);
  }

  @Test
  void anAttributeHoldsDeclarationsWithoutBraces() {
    assertThat(valid(Css.parseDeclarations("color: red; top: 0")).items())
        .extracting(Node::text)
        .containsExactly("color: red", "top: 0");
  }
}
