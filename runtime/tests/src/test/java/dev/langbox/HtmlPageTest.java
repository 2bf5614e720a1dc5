package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The boxes in parts of nodes depend on the text alone, and cost no more for being long. */
class HtmlPageTest {
  private static final String PAGE =
      """
      <style>p { color: red }</style>
      <p style="margin: 0" onclick='f(a)' id=b>c</p>
      <script type="module" onload=g()>let d = e < f;
      </script><script type=h>i j</script>
      """;
  private static final List<String> PIECES =
      List.of("", "", "<", ">", "\"", "'", "=", " ", "on", "a", "<script>", "</script>", " type=k");

  private static EditorModel<?> open(String text) {
    return Editors.open("HtmlPage", text, Policy.standard());
  }

  @Test
  void anyEditsLeaveTheBoxesAndErrorsOfOpening() {
    int boxes = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 20); seed++) {
      Random random = new Random(seed);
      EditorModel<?> editor = open(PAGE);
      for (int step = 0; step < 15; step++) {
        String before = editor.snapshot().text();
        int from = random.nextInt(before.length() + 1);
        int to = Math.min(before.length(), from + random.nextInt(4));
        editor.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
        assertThat(Editors.describe(editor.snapshot()))
            .as("seed %d, after %s", seed, before)
            .isEqualTo(Editors.describe(open(editor.snapshot().text()).snapshot()));
        boxes += editor.snapshot().boxes().size();
      }
    }
    assertThat(boxes).isGreaterThan(300);
  }

  @Test
  void noCommandTakesOneAway() {
    EditorModel<?> editor = open(PAGE);
    assertThatThrownBy(() -> editor.removeBox(editor.snapshot().boxes().get(0)))
        .hasMessageContaining("always fills it");
  }

  @Test
  void aKeystrokeInALongScriptReadsLittleOfIt() {
    String line = "f(a, b);\n";
    EditorModel<?> editor = open("<script>" + line.repeat(20_000) + "</script>");
    long before = editor.work().tokensLexed();
    int offset = "<script>".length() + 10_000 * line.length();
    editor.replace(offset, offset, "g");
    assertThat(editor.snapshot().errors()).isEmpty();
    assertThat(editor.work().tokensLexed() - before).isBetween(1L, 200L);
  }
}
