package dev.langbox.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RopeTest {
  @Test
  void agreesWithAStringUnderRandomEdits() {
    Random random = new Random(1);
    StringBuilder model = new StringBuilder();
    Rope rope = Rope.of("");
    for (int step = 0; step < 3000; step++) {
      int from = random.nextInt(model.length() + 1);
      int to = Math.min(model.length(), from + random.nextInt(step % 50 == 0 ? 3000 : 3));
      String text =
          random
              .ints(random.nextInt(step % 20 == 0 ? 1500 : 4), 0, 4)
              .mapToObj(i -> "a\r\né".substring(i, i + 1))
              .collect(Collectors.joining());
      model.replace(from, to, text);
      rope = rope.replace(from, to, text);

      assertThat(rope.toString()).isEqualTo(model.toString());
      List<Integer> starts = lineStarts(model);
      int line = random.nextInt(starts.size());
      int offset = random.nextInt(model.length() + 1);
      assertThat(rope.lineCount()).isEqualTo(starts.size());
      assertThat(rope.lineStart(line)).isEqualTo(starts.get(line));
      assertThat(rope.substring(starts.get(line), rope.lineEnd(line)))
          .isEqualTo(model.substring(starts.get(line)).lines().findFirst().orElse(""));
      assertThat(rope.lineOf(offset))
          .isEqualTo(starts.stream().filter(start -> start <= offset).count() - 1);
    }
  }

  @Test
  void staysShallowWhenTextIsAppended() {
    Rope rope = Rope.of("");
    for (int i = 0; i < 20_000; i++) {
      rope = rope.replace(rope.length(), rope.length(), "x".repeat(100));
    }
    Balanced<Rope> tree = rope;
    assertThat(tree.height()).isLessThan(20);
  }

  private static List<Integer> lineStarts(CharSequence text) {
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (int i = 0; i < text.length(); i++) {
      boolean beforeLf = i + 1 < text.length() && text.charAt(i + 1) == '\n';
      if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !beforeLf)) {
        starts.add(i + 1);
      }
    }
    return starts;
  }
}
