package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.document.Document;
import dev.langbox.lex.Frames;
import dev.langbox.lex.Lexer;
import dev.langbox.lex.LexerState;
import dev.langbox.lex.Work;
import dev.langbox.view.SnapshotView;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The lexer's short cuts through long and unclosed tokens change no result. */
class LongTokenTest {
  private static final List<String> PIECES =
      List.of(
          "(*", "(*", "(*", "*)", "(*)", "Ra(", "Rb(", "R(", ")aR", ")R", "<<", "<=<", "<=<", ">>",
          ">=>", "<<<", " ", "a", "😀");

  private static Snapshot<?> open(String text) {
    return Editors.open("Fenced", text, Policy.manual()).snapshot();
  }

  @Test
  void aLexerThatHasMetManyUnclosedOpenersAgreesWithANewOne() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      String text =
          random.ints(80, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
      Document document = ((SnapshotView<?>) open(text)).document();
      Frames modes = LexerState.PLAIN.modes();
      Lexer used = new Lexer(document.root().grammar(), document.text(), new Work());
      for (int offset : random.ints(200, 0, text.length()).toArray()) {
        Lexer fresh = new Lexer(document.root().grammar(), document.text(), new Work());
        fresh.scan(offset, text.length(), modes);
        used.scan(offset, text.length(), modes);
        assertThat(List.of(used.terminal(), used.end(), used.reach()))
            .as("at %d of %s", offset, text)
            .isEqualTo(List.of(fresh.terminal(), fresh.end(), fresh.reach()));
      }
    }
  }

  @Test
  void aLongMatchEndsWhereItLastAccepted() {
    for (int dots = 4090; dots < 5200; dots += 37) {
      Highlight first = open(".".repeat(dots) + " a").highlights(0, 1).get(0);
      assertThat(first.to()).isEqualTo(dots - (dots - 1) % 3);
    }
  }

  @Test
  void aKeystrokeDoesNotReadAllOfALongToken() {
    EditorModel<?> editor = Editors.open("Fenced", "a".repeat(1_000_000), Policy.standard());
    long before = editor.work().charactersRead();
    editor.replace(500_000, 500_000, "b");
    assertThat(editor.work().charactersRead() - before).isBetween(1L, 20_000L);
    assertThat(editor.snapshot().root().children())
        .singleElement()
        .matches(word -> word.to() == 1_000_001);
  }
}
