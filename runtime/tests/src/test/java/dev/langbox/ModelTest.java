package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Drives every operation of every sample editor against a plain string, with text that is hard on
 * an editor. {@code -Doperations=10000000} makes the long run.
 */
class ModelTest {
  private static final int OPERATIONS = Integer.getInteger("operations", 12_000);
  private static final int OPERATIONS_AN_EDITOR = 300;
  private static final int LONGEST_TEXT = 300;
  private static final List<String> PIECES =
      List.of(
          "\uD83D",
          "\uDE00",
          "\uD83D\uDE00",
          "\0",
          "\r",
          "\n",
          "\r\n",
          "\t",
          " ",
          "\uFEFF",
          "\"",
          "'",
          "\\",
          "/*",
          "*/",
          "//",
          "--",
          "#",
          "[[",
          "(",
          ")",
          "{",
          "}",
          ";",
          ",",
          " = ",
          "a",
          "$b",
          "1",
          "SELECT a FROM t",
          "\"SELECT 1\"",
          "a ~= b",
          "new A()",
          "$a->b",
          "<b>c</b>",
          "def f():\n  ",
          "function f() end");
  private static final Map<String, String> TEXTS =
      Map.of(
          "Java",
          "class A { Object a = b(c, d); }",
          "Lua",
          "a = b(c, d)",
          "Php",
          "<?php $a = b(c, d);",
          "Sql",
          "SELECT a, b FROM t;",
          "Html",
          "<p>a\nb</p>");

  @Test
  void theTextIsAlwaysThatOfThePlainString() {
    List<String> compositions = Editors.samples();
    assertThat(compositions).hasSizeGreaterThan(12);
    for (int seed = Integer.getInteger("seed", 0), done = 0;
        done < OPERATIONS;
        seed++, done += OPERATIONS_AN_EDITOR) {
      Session session = new Session(compositions.get(seed % compositions.size()), seed);
      for (int step = 0; step < OPERATIONS_AN_EDITOR; step++) {
        Snapshot<?> before = session.editor.snapshot();
        try {
          session.act();
          session.check();
        } catch (RuntimeException | AssertionError e) {
          throw new AssertionError(
              "seed "
                  + seed
                  + ", step "
                  + step
                  + "\n"
                  + Editors.show(before)
                  + "\nbecame\n"
                  + session.text,
              e);
        }
      }
      Invariants.checkAgainstFreshParse(session.editor.snapshot());
    }
  }

  private static final class Session {
    private final Random random;
    private final EditorModel<?> editor;
    private final List<String> languages;
    private final StringBuilder heard;
    private final Deque<String> past = new ArrayDeque<>();
    private final Deque<String> future = new ArrayDeque<>();
    private String text;

    Session(String composition, int seed) {
      random = new Random(seed * 0x9E3779B97F4A7C15L);
      languages = List.of(composition.split("(?=[A-Z])"));
      text = TEXTS.get(languages.get(0));
      editor =
          Editors.open(
              composition, text, random.nextInt(4) == 0 ? Policy.paper() : Policy.standard());
      heard = new StringBuilder(text);
      editor.addListener(
          change ->
              heard.replace(
                  change.from(),
                  change.oldTo(),
                  change.after().text(change.from(), change.newTo())));
    }

    void act() {
      int caret = editor.caret();
      int from = random.nextInt(text.length() + 1);
      int to =
          Math.min(
              text.length(),
              from + random.nextInt(text.length() > LONGEST_TEXT ? LONGEST_TEXT : 6));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(12)) {
        case 0, 1, 2 -> {
          for (int key : piece.codePoints().toArray()) {
            expect(
                editor.caret(),
                editor.caret(),
                Character.toString(key),
                () -> editor.type(Character.toString(key)));
          }
        }
        case 3 ->
            expect(
                caret == 0 ? 0 : text.offsetByCodePoints(caret, -1), caret, "", editor::backspace);
        case 4 -> expect(from, to, "", () -> editor.replace(from, to, ""));
        case 5 -> expect(from, to, piece, () -> editor.replace(from, to, piece));
        case 6 -> expect(caret, caret, piece, () -> editor.group(() -> editor.type(piece)));
        case 7 -> editor.moveCaret(from);
        case 8 -> travel(editor::undo, past, future);
        case 9 -> travel(editor::redo, future, past);
        default -> changeBoxes(from, to);
      }
    }

    private void expect(int from, int to, String inserted, Runnable edit) {
      String expected = text.substring(0, from) + inserted + text.substring(to);
      edit.run();
      assertThat(editor.caret()).isEqualTo(from + inserted.length());
      if (!expected.equals(text)) {
        past.push(text);
        future.clear();
        text = expected;
      }
    }

    /** A step that changed only boxes leaves the text as it is. */
    private void travel(Runnable step, Deque<String> from, Deque<String> to) {
      step.run();
      if (!editor.snapshot().text().equals(text)) {
        to.push(text);
        text = from.pop();
      }
    }

    private void changeBoxes(int from, int to) {
      Snapshot<?> now = editor.snapshot();
      String language = languages.get(random.nextInt(languages.size()));
      Box box = null;
      for (List<Box> boxes = now.boxes();
          !boxes.isEmpty() && (box == null || random.nextBoolean());
          boxes = box.boxes()) {
        box = boxes.get(random.nextInt(boxes.size()));
      }
      try {
        switch (random.nextInt(box == null ? 3 : 9)) {
          case 0 -> editor.insertBox(from, to, language);
          case 1 -> now.choices().stream().limit(1).forEach(editor::apply);
          case 2 -> editor.leaveBox();
          case 3 -> editor.removeBox(box);
          case 4 -> editor.resizeBox(box, Math.min(from, box.from()), Math.max(to, box.from()));
          case 5 -> editor.changeLanguage(box, language);
          case 6 -> editor.commitBox(box);
          case 7 -> editor.uncommitBox(box);
          default -> editor.enterBox(box);
        }
      } catch (IllegalArgumentException refused) {
        assertThat(editor.snapshot()).isSameAs(now);
      }
    }

    void check() {
      Snapshot<?> now = editor.snapshot();
      int offset = random.nextInt(text.length() + 1);
      int line = 0;
      for (int i = 0; i < offset; i++) {
        line +=
            text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))
                ? 1
                : 0;
      }
      if (!now.text().equals(text)
          || !text.contentEquals(heard)
          || now.lineOf(offset) != line
          || editor.caret() > text.length()) {
        throw new AssertionError("the editor has " + now.text() + ", and its listener " + heard);
      }
      if (random.nextInt(10) == 0) {
        assertThat(Invariants.print(now)).isEqualTo(text);
        assertThat(now.highlights(offset, text.length()))
            .allMatch(span -> span.to() <= text.length());
        assertThat(now.errors())
            .allMatch(error -> error.to() <= text.length() && !error.message().isEmpty());
        assertThat(now.tokensAt(offset)).doesNotHaveDuplicates();
        assertThat(now.languagesAt(offset)).isSubsetOf(languages);
      }
    }
  }
}
