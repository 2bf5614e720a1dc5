package dev.langbox;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Writes a given text as a person might: in pieces, in any order, with slips and pauses. */
final class EditOrders {
  private static final List<String> SLIPS = List.of("(", ")", " x ", ";", ",", "\"", "/*", "\n");

  private EditOrders() {}

  /**
   * Opens a text with some pieces left out, and puts them in.
   *
   * @param check is called after each piece and each slip
   */
  static EditorModel<?> write(
      String composition, String text, Random random, Consumer<EditorModel<?>> check) {
    TreeSet<Integer> cuts = new TreeSet<>(List.of(0, text.length()));
    random.ints(2 + random.nextInt(6), 0, text.length()).forEach(cuts::add);
    List<Integer> missing = new ArrayList<>(cuts.headSet(text.length()));
    Collections.shuffle(missing, random);
    missing.subList(1 + random.nextInt(missing.size()), missing.size()).clear();

    StringBuilder opened = new StringBuilder();
    for (int start : cuts.headSet(text.length())) {
      opened.append(missing.contains(start) ? "" : text.substring(start, cuts.higher(start)));
    }
    EditorModel<?> editor = Editors.open(composition, opened.toString(), Policy.standard());
    while (!missing.isEmpty()) {
      int start = missing.remove(0);
      int lacking =
          missing.stream()
              .filter(other -> other < start)
              .mapToInt(at -> cuts.higher(at) - at)
              .sum();
      if (random.nextInt(3) == 0) {
        slipAndMend(editor, random, check);
      }
      enter(editor, start - lacking, text.substring(start, cuts.higher(start)), random);
      check.accept(editor);
    }
    return editor;
  }

  private static void slipAndMend(
      EditorModel<?> editor, Random random, Consumer<EditorModel<?>> check) {
    String slip = SLIPS.get(random.nextInt(SLIPS.size()));
    int at = random.nextInt(editor.snapshot().length() + 1);
    enter(editor, at, slip, random);
    check.accept(editor);
    editor.replace(at, at + slip.length(), "");
    check.accept(editor);
  }

  private static void enter(EditorModel<?> editor, int at, String piece, Random random) {
    if (random.nextInt(3) == 0) {
      editor.replace(at, at, piece);
    } else {
      editor.moveCaret(at);
      editor.type(piece);
    }
  }

  /** Takes the caret to both ends of the text, so that it has left wherever it was. */
  static void leave(EditorModel<?> editor) {
    editor.moveCaret(editor.snapshot().length());
    editor.moveCaret(0);
  }
}
