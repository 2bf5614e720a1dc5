package dev.langbox.evaluation.replay;

import dev.langbox.EditorModel;
import dev.langbox.Policy;
import dev.langbox.Snapshot;
import dev.langbox.evaluation.support.Workers;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** One way of running trials. The editor sees text and keystrokes only, never a trial's fields. */
public record Replay(Mode mode, Policy policy) {
  /** Runs every trial, each in a new editor. */
  public List<Result> run(String title, List<Trial> trials, Workers workers) throws IOException {
    Set<String> loaded = new HashSet<>();
    for (Trial trial : trials) {
      // Tables load on first use, which should not count as some trial's typing time.
      if (loaded.add(trial.composition())) {
        run(trial, Editors.named(trial.composition()));
      }
    }
    return workers.map(title, trials, trial -> run(trial, Editors.named(trial.composition())));
  }

  Result run(Trial trial, BiFunction<String, Policy, EditorModel<?>> open) {
    try {
      return mode == Mode.OPENED ? openFinished(trial, open) : edit(trial, open);
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      return new Result.Crashed(trial, e);
    }
  }

  private Result openFinished(Trial trial, BiFunction<String, Policy, EditorModel<?>> open) {
    String text = trial.finishedText();
    long start = System.nanoTime();
    Snapshot<?> end = open.apply(text, policy).snapshot();
    return Result.Finished.of(trial, end, 1, System.nanoTime() - start);
  }

  private Result edit(Trial trial, BiFunction<String, Policy, EditorModel<?>> open) {
    EditorModel<?> editor = open.apply(trial.base().text(), policy);
    editor.moveCaret(trial.offset());
    editor.replace(trial.offset(), trial.offset() + trial.span(), "");
    String keys = trial.keys();
    int steps = mode == Mode.TYPED ? keys.codePointCount(0, keys.length()) : 1;
    long start = System.nanoTime();
    if (mode == Mode.TYPED) {
      editor.type(keys);
    } else {
      editor.replace(trial.offset(), trial.offset(), keys);
    }
    return Result.Finished.of(trial, editor.snapshot(), steps, System.nanoTime() - start);
  }
}
