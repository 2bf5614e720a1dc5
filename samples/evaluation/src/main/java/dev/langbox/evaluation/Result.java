package dev.langbox.evaluation;

import dev.langbox.EditorModel;
import dev.langbox.Snapshot;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a trial ended: its outermost boxes and its counts, or the exception that stopped it. */
record Result(
    String id, List<List<Integer>> boxes, int errors, int choices, @Nullable String crash) {
  /** Types a trial into a new editor. The editor sees keystrokes only. */
  static Result of(Trial trial, Function<String, EditorModel<?>> open, String base) {
    try {
      EditorModel<?> editor = open.apply(base);
      editor.replace(trial.offset(), trial.offset() + trial.span(), "");
      editor.type(trial.keys());
      Snapshot<?> end = editor.snapshot();
      List<List<Integer>> boxes =
          end.boxes().stream().map(box -> List.of(box.from(), box.to())).toList();
      return new Result(trial.id(), boxes, end.errors().size(), end.choices().size(), null);
    } catch (RuntimeException e) {
      return new Result(trial.id(), List.of(), 0, 0, e.toString());
    }
  }
}
