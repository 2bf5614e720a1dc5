package dev.langbox.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Node;
import dev.langbox.Snapshot;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the HTML grammar accepts, and what its labels and styles give to an application. */
class HtmlGrammarTest extends SnippetTest {
  HtmlGrammarTest() {
    super("html", Map.of("[file]", "%s", "[element]", "<div>%s</div>"));
  }

  @Override
  Snapshot<?> parse(String text) {
    return Html.parse(text);
  }

  @Test
  void elementOnItsOwnEndsWithItsEndTag() {
    for (String element : new String[] {"<b>a</b>", "<p>a</p>", "<li><p>a</li>", "<br>", "<td/>"}) {
      assertThat(Html.parseElement(element).errors()).as(element).isEmpty();
      assertThat(Html.parseElement(element + ";").errors()).as(element).isNotEmpty();
    }
    assertThat(Html.parseElement("<p>a").errors()).isNotEmpty();
    assertThat(Html.parseElement("a").errors()).isNotEmpty();
  }

  @Test
  void elementGivesItsAttributesAndItsTextByLines() {
    var link = (Html.NormalElement) valid(Html.parseElement("<a b='c' d> e f\n g </a>"));
    assertThat(link.attributes().get(0).value()).map(Node::text).hasValue("'c'");
    assertThat(link.attributes().get(1).value()).isEmpty();
    assertThat(link.content()).map(Node::text).containsExactly("e f", "g");
  }

  @Test
  void tagWithoutItsCloserEndsAtTheNextTag() {
    Snapshot<Html.Document> parsed = Html.parse("<a b='c'<i>d</i></a><hr>");
    assertThat(parsed.errors()).hasSize(1);
    assertThat(parsed.root().content()).last().isInstanceOf(Html.VoidElement.class);
  }

  @Test
  void tokensHaveStyles() {
    assertThat(styles("<a b='c'>d<!-- e --></a>"))
        .containsExactly(
            "keyword <a", "string 'c'", "keyword >", "comment <!-- e -->", "keyword </a>");
  }
}
