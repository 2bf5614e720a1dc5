package dev.langbox.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.text.Edit;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextDiffTest {
  private static final List<String> PIECES =
      List.of("a", "B", "b", " ", "\n", "\r\n", ";", "(", "\uD83D", "\uDE00", "a = f(a);\n");

  private final Random random = new Random(3);

  /** Returns the edits, having checked that they are in order and give the new text. */
  private static List<Edit> diff(String before, String after) {
    List<Edit> edits = TextDiff.between(before, after, offset -> 0);
    StringBuilder made = new StringBuilder();
    int read = 0;
    for (Edit edit : edits) {
      int kept = edit.from() - made.length();
      made.append(before, read, read + kept).append(after, edit.from(), edit.newTo());
      read += kept + edit.oldTo() - edit.from();
    }
    assertThat(made.append(before, read, before.length()).toString().equals(after))
        .as("%.200s into %.200s", before, after)
        .isTrue();
    return edits;
  }

  private String pieces(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> PIECES.get(random.nextInt(PIECES.size())))
        .collect(Collectors.joining());
  }

  private static String lines(int from, int to, String line) {
    return IntStream.range(from, to).mapToObj(line::formatted).collect(Collectors.joining());
  }

  @Test
  void theEditsAlwaysGiveTheNewText() {
    for (int i = 0; i < 5000; i++) {
      String shared = pieces(random.nextInt(6));
      diff(
          pieces(random.nextInt(8)) + shared + pieces(i % 3),
          pieces(i % 5) + shared + pieces(i % 7));
    }
  }

  @Test
  void aLineThatIsLikeItsNeighbourIsInsertedWhole() {
    assertThat(diff("x;\na = f(b);\n", "x;\na = f(c);\na = f(b);\n"))
        .containsExactly(new Edit(3, 3, 13));
  }

  @Test
  void aLargeTextWithManyChangesKeepsAllTheRest() {
    String before = lines(0, 20_000, "let a%d = old(b, c);\n");
    String after =
        lines(0, 10_000, "let a%d = now(b, c);\n")
            + lines(0, 2000, "print z%d + 1;\n")
            + lines(10_000, 20_000, "let a%d = now(b, c);\n");

    int removed = diff(before, after).stream().mapToInt(edit -> edit.oldTo() - edit.from()).sum();

    assertThat(removed).isBetween(20_000 * "old".length(), 20_000 * "old".length() + 20);
  }

  @Test
  void aRepetitiveTextWithManyChangesKeepsAllTheRest() {
    assertThat(diff("f(a, b);\n".repeat(5000), "f(a, c);\n".repeat(5000)))
        .hasSize(5000)
        .allMatch(edit -> edit.oldTo() == edit.from() + 1 && edit.growth() == 0);
  }

  @Test
  void theSearchGivesUpOnUnrelatedTexts() {
    String before = lines(0, 100_000, "a%d b ");
    List<Edit> edits = diff(before, lines(0, 100_000, "c%d d b e "));
    assertThat(edits).anyMatch(edit -> edit.oldTo() - edit.from() > before.length() / 4);
  }
}
