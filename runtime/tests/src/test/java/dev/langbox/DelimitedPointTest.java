package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langbox.document.Limits;
import dev.langbox.document.Site;
import dev.langbox.view.SnapshotView;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The boxes at delimited points follow the text, whatever the edits and commands. */
class DelimitedPointTest {
  private static final List<String> PIECES =
      List.of(
          "sql {", "sql {", "${", "${", "}", "}", "{", "'", " ", "a", "SELECT ", ";", "#", "\n");

  private static EditorModel<?> open(String text) {
    return Editors.open("Delimited", text, Policy.manual());
  }

  @Test
  void editsLeaveTheBoxesThatOpeningFindsInEachValidHost() {
    int compared = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 6); seed++) {
      Random random = new Random(seed);
      EditorModel<?> editor = open("print sql { SELECT ${ f(sql {DROP t}) } };\n".repeat(3));
      for (int step = 0; step < 30; step++) {
        String text = editor.snapshot().text();
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + random.nextInt(3));
        String piece = PIECES.get(random.nextInt(PIECES.size()));
        editor.replace(from, to, piece);
        compared += compare(outer(editor), outer(open(editor.snapshot().text())));
        editor.replace(from, from + piece.length(), text.substring(from, to));
        assertThat(compare(outer(editor), outer(open(text)))).isEqualTo(9);
      }
    }
    assertThat(compared).isGreaterThan(300);
  }

  private static Site outer(EditorModel<?> editor) {
    return ((SnapshotView<?>) editor.snapshot()).document().outer();
  }

  /** Where the host has errors, its recovery decides what is an opener. Counts the boxes seen. */
  private static int compare(Site edited, Site opened) {
    if (edited.layer().root().marks().errors() > 0 && opened.layer().root().marks().errors() > 0) {
      return 0;
    }
    int count = opened.boxes().size();
    assertThat(edited.boxes().size()).isEqualTo(count);
    for (int i = 0; i < opened.boxes().size(); i++) {
      assertThat(List.of(edited.enter(i).from(), edited.enter(i).to()))
          .isEqualTo(List.of(opened.enter(i).from(), opened.enter(i).to()));
      count += compare(edited.enter(i), opened.enter(i));
    }
    return count;
  }

  @Test
  void noCommandTakesOneAway() {
    EditorModel<?> editor = open("print sql {DROP t};");
    Box box = editor.snapshot().boxes().get(0);
    List<Runnable> commands =
        List.of(
            () -> editor.removeBox(box),
            () -> editor.resizeBox(box, box.from(), box.to() - 1),
            () -> editor.changeLanguage(box, "Words"));
    for (Runnable command : commands) {
      assertThatThrownBy(command::run).hasMessageContaining("is at a delimited point");
    }
  }

  @Test
  void aKeystrokeAmongManyReadsOnlyItsOwn() {
    List<Long> tokens = new ArrayList<>();
    for (int count : List.of(200, 2000)) {
      String line = "print sql {SELECT a};\n";
      EditorModel<?> editor = Editors.open("Delimited", line.repeat(count), Policy.standard());
      assertThat(editor.snapshot().boxes()).hasSize(count);
      long before = editor.work().tokensLexed();
      int offset = line.length() * count / 2 + line.indexOf('}');
      editor.replace(offset, offset, "b");
      tokens.add(editor.work().tokensLexed() - before);
    }
    assertThat(tokens.get(1)).isBetween(1L, 2 * tokens.get(0));
  }

  @Test
  void theyNestNoDeeperThanOtherBoxes() {
    int depth = 0;
    List<Box> boxes = open("print " + "sql {SELECT ${".repeat(70)).snapshot().boxes();
    for (; !boxes.isEmpty(); boxes = boxes.get(0).boxes()) {
      depth++;
    }
    assertThat(depth).isEqualTo(Limits.MAX_BOX_DEPTH);
  }
}
