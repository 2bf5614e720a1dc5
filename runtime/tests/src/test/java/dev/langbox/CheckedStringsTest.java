package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.grammars.JavaSqlStringsEditor;
import dev.langbox.text.Edit;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A checked box depends on the text alone. {@code -Dseeds=1000} makes a longer run. */
class CheckedStringsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 2);
  private static final int STEPS = 40;
  private static final List<String> KEYS =
      List.of(
          "\" + x + \"",
          "\" + \"",
          " + y",
          "\"",
          "'",
          "\\",
          "\\\\",
          "\\u0041",
          "%",
          "%s",
          "{",
          "}",
          ";",
          ",",
          "(",
          ")",
          " ",
          "a",
          " WHERE ",
          "SELECT ",
          ".f()",
          "/* language=SQL */",
          "");

  /** The longer text goes on far past the part that is priced. */
  @ParameterizedTest
  @ValueSource(ints = {1, 150})
  void anyEditsLeaveWhatOpeningWouldGive(int columns) {
    String text =
        "class A { S a = \"SELECT b"
            + ", c_1 + %d\\t, '\\\\\\\\' || {0}, e".repeat(columns)
            + " FROM \" + t + \" WHERE f = \" + g(\"SELECT 1\") + \" \" + h + \" LIMIT 1\";\n"
            + "  S i = \"DELETE FROM \" + u, j = \"Select a file\"; }";
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      EditorModel<?> editor = JavaSqlStringsEditor.open(text);
      for (int step = 0; step < STEPS; step++) {
        String before = editor.snapshot().text();
        edit(editor, random, step % 4 == 3 ? text : null);
        Snapshot<?> now = editor.snapshot();
        assertThat(shown(now))
            .as("seed %d, step %d, after%n%s", seed, step, before)
            .isEqualTo(shown(JavaSqlStringsEditor.open(now.text()).snapshot()));
        Invariants.checkAgainstFreshParse(now);
        Invariants.checkViews(now);
      }
    }
  }

  /** Going back to a sound text by one edit keeps the strings from decaying into host errors. */
  private static void edit(EditorModel<?> editor, Random random, String sound) {
    String text = editor.snapshot().text();
    if (sound != null) {
      Edit back = Edit.between(text, sound);
      editor.replace(back.from(), back.oldTo(), sound.substring(back.from(), back.newTo()));
      return;
    }
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + (random.nextBoolean() ? 0 : random.nextInt(6)));
    editor.replace(from, to, KEYS.get(random.nextInt(KEYS.size())));
  }

  private static String shown(Snapshot<?> snapshot) {
    return Editors.show(snapshot) + snapshot.errors().stream().map(SyntaxError::from).toList();
  }
}
