package dev.langbox.evaluation.replay;

import dev.langbox.Snapshot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How a trial ended. It holds no snapshot, so that thousands of results take little memory. */
public sealed interface Result {
  Trial trial();

  Outcome outcome();

  /** Returns the fields of its line in a file of results. */
  Map<String, Object> fields();

  /** A range of the finished text, with a box's or choice's language or an error's message. */
  record Mark(int from, int to, String label) {}

  /** All that a drawing marks in a text. */
  record Marks(List<Mark> boxes, List<Mark> errors, List<Mark> choices) {
    static Marks of(Snapshot<?> state) {
      return new Marks(
          state.boxes().stream()
              .map(box -> new Mark(box.from(), box.to(), box.language()))
              .toList(),
          state.errors().stream().map(e -> new Mark(e.from(), e.to(), e.message())).toList(),
          state.choices().stream().map(c -> new Mark(c.from(), c.to(), c.language())).toList());
    }
  }

  /**
   * A trial that ran to its end.
   *
   * @param boxes the outermost ones
   * @param errors those inside boxes too
   * @param steps how many keystrokes, pastes or openings took {@code nanos}
   * @param vanished how many boxes were there before a step and gone after it
   */
  record Finished(
      Trial trial,
      List<Mark> boxes,
      List<Mark> errors,
      List<Mark> choices,
      int steps,
      long nanos,
      int vanished)
      implements Result {
    static Finished of(Trial trial, Snapshot<?> end, int steps, long nanos, int vanished) {
      Marks marks = Marks.of(end);
      return new Finished(
          trial, marks.boxes(), marks.errors(), marks.choices(), steps, nanos, vanished);
    }

    Marks marks() {
      return new Marks(boxes, errors, choices);
    }

    @Override
    public Outcome outcome() {
      if (boxes.isEmpty()) {
        if (errors.isEmpty()) {
          return Outcome.VALID;
        }
        return choices.size() > 1 ? Outcome.CHOICE : Outcome.ERROR;
      }
      if (!errors.isEmpty()) {
        return Outcome.PARTIAL_ERROR;
      }
      return boxes.size() == 1 && trial.isFragment(boxes.get(0).from(), boxes.get(0).to())
          ? Outcome.COMPLETE
          : Outcome.PARTIAL;
    }

    @Override
    public Map<String, Object> fields() {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("id", trial.id());
      fields.put("boxes", boxes.stream().map(box -> List.of(box.from(), box.to())).toList());
      fields.put("errors", errors.size());
      fields.put("choices", choices.size());
      return fields;
    }
  }

  /** A trial during which the editor threw. */
  record Crashed(Trial trial, Throwable cause) implements Result {
    @Override
    public Outcome outcome() {
      return Outcome.CRASH;
    }

    @Override
    public Map<String, Object> fields() {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("id", trial.id());
      fields.put("crash", cause.toString());
      return fields;
    }
  }
}
