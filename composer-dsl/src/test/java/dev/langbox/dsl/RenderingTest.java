package dev.langbox.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenderingTest {
  @Test
  void tabsAreExpandedInTheLineAndTheUnderline() {
    assertThat(render("a\n\tb\tc\td", 5, 8, "m"))
        .isEqualTo("A.compose:[2,4] error: m\n    b   c   d\n        ^^^^^");
  }

  @Test
  void aSupplementaryCharacterIsOneColumn() {
    assertThat(render("𝑥 𝑦𝑧 w", 3, 7, "m"))
        .isEqualTo("A.compose:[1,3] error: m\n𝑥 𝑦𝑧 w\n  ^^");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aPlaceOverSeveralLinesShowsTheFirst(String lineEnd) {
    String text = String.join(lineEnd, "", "", "a bc", "d");
    assertThat(render(text, text.indexOf('b'), text.length(), "m\ndetail\nmore"))
        .isEqualTo("A.compose:[3,3] error: m\na bc\n  ^^\ndetail\nmore");
  }

  @Test
  void aByteOrderMarkTakesNoColumn() {
    assertThat(Fixtures.failure(Fixtures.source("\uFEFFpackage int;")).getMessage())
        .startsWith("A.compose:[1,9] ")
        .endsWith("\npackage int;\n        ^^^");
  }

  @Test
  void aLongLineIsCutAroundThePlace() {
    String[] lines = render("a".repeat(5000) + "X" + "a".repeat(5000), 5000, 5001, "m").split("\n");
    assertThat(lines[0]).isEqualTo("A.compose:[1,5001] error: m");
    assertThat(lines[1]).startsWith("...a").endsWith("a...").hasSizeLessThan(400);
    assertThat(lines[2]).isEqualTo(" ".repeat(lines[1].indexOf('X')) + "^");
  }

  private static String render(String text, int from, int to, String message) {
    Place place = new Place(Fixtures.source(text), from, to);
    String rendered = Diagnostic.render(List.of(Diagnostic.error(place, message)));
    assertThat(rendered).startsWith(place.location() + " ");
    return rendered;
  }
}
