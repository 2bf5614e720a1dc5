package dev.langbox.evaluation.habits;

import dev.langbox.EditorModel;
import dev.langbox.Snapshot;
import dev.langbox.evaluation.corpus.Span;
import java.util.List;
import java.util.Random;

/** Habits in which the caret leaves a text that then changes. What was guessed must not stick. */
final class LeavingHabits {
  private LeavingHabits() {}

  static Score reverted(Site site) {
    EditorModel<?> editor = site.begin();
    editor.type(site.fragment());
    leaveAndReturn(editor, site.from());
    editor.type(site.original());
    for (int i = 0; i < site.fragment().length(); i++) {
      editor.replace(editor.caret(), editor.caret() + 1, "");
    }
    return leaveAsOuterCode(editor);
  }

  static Score paused(Site site, Random random) {
    String after = site.trial().after();
    String keys = after.isBlank() ? site.fragment() : site.fragment() + after;
    EditorModel<?> steady = site.begin();
    steady.type(keys);
    EditorModel<?> pausing = site.begin();
    typeWithPauses(pausing, keys, random);
    Snapshot<?> end = pausing.snapshot();
    return Score.of(end, end.errors().isEmpty() && boxes(end).equals(boxes(steady.snapshot())));
  }

  static Score pausedOuter(Site site, Random random) {
    EditorModel<?> editor = site.open(site.head() + site.tail());
    editor.moveCaret(site.trial().offset());
    typeWithPauses(editor, site.trial().before(), random);
    return leaveAsOuterCode(editor);
  }

  /** Clicks at the start of the file, and then at an offset. */
  static void leaveAndReturn(EditorModel<?> editor, int offset) {
    editor.moveCaret(0);
    editor.moveCaret(offset);
  }

  /** Pauses before two random keys, and before the last. */
  private static void typeWithPauses(EditorModel<?> editor, String keys, Random random) {
    int onePause = random.nextInt(keys.length());
    int otherPause = random.nextInt(keys.length());
    for (int i = 0; i < keys.length(); i++) {
      if (i == onePause || i == otherPause || i == keys.length() - 1) {
        leaveAndReturn(editor, editor.caret());
      }
      editor.type(String.valueOf(keys.charAt(i)));
    }
  }

  private static Score leaveAsOuterCode(EditorModel<?> editor) {
    editor.moveCaret(0);
    Snapshot<?> end = editor.snapshot();
    return Score.of(end, end.boxes().isEmpty() && end.errors().isEmpty());
  }

  private static List<Span> boxes(Snapshot<?> state) {
    return state.boxes().stream().map(box -> new Span(box.from(), box.to())).toList();
  }
}
