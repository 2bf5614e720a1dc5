package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** Remembers the states that an editor has left, and holds its undo and redo to them. */
final class UndoModel {
  private final EditorModel<?> editor;
  private final Deque<State> past = new ArrayDeque<>();
  private final Deque<State> future = new ArrayDeque<>();
  private final Set<Long> seen = new HashSet<>();

  /** An edit that makes boxes is two steps, and only undo shows the state between them. */
  private final Set<Long> mayFollowUnseenState = new HashSet<>();

  private record State(long revision, String text, String drawing) {}

  UndoModel(EditorModel<?> editor) {
    this.editor = editor;
    seen.add(state().revision);
  }

  /** Runs at most one edit or command. */
  void record(Runnable action) {
    if (makesStep(action)) {
      mayFollowUnseenState.add(state().revision);
    }
  }

  /** Runs any edits as a group. */
  void recordGroup(Runnable edits) {
    makesStep(() -> editor.group(edits));
  }

  /** Runs a call that makes at most one step. */
  void recordOneStep(Runnable call) {
    makesStep(call);
  }

  private boolean makesStep(Runnable action) {
    State before = state();
    action.run();
    State after = state();
    if (after.revision == before.revision) {
      assertThat(after.text).as("the text of one revision").isEqualTo(before.text);
      return false;
    }
    assertThat(seen.add(after.revision)).as("a step's revision is new").isTrue();
    past.push(before);
    future.clear();
    return true;
  }

  /** Returns the text that the editor must then have. */
  String undo() {
    assertThat(editor.canUndo()).as("canUndo").isEqualTo(!past.isEmpty());
    State before = state();
    editor.undo();
    if (mayFollowUnseenState.remove(before.revision) && seen.add(state().revision)) {
      assertThat(state().drawing).as("undoing boxes").isNotEqualTo(before.drawing);
      future.push(before);
      return before.text;
    }
    return arrive(before, past, future);
  }

  /** Returns the text that the editor must then have. */
  String redo() {
    assertThat(editor.canRedo()).as("canRedo").isEqualTo(!future.isEmpty());
    State before = state();
    editor.redo();
    return arrive(before, future, past);
  }

  private String arrive(State before, Deque<State> from, Deque<State> to) {
    State expected = before;
    if (!from.isEmpty()) {
      expected = from.pop();
      to.push(before);
    }
    assertThat(state()).isEqualTo(expected);
    return expected.text;
  }

  private State state() {
    Snapshot<?> now = editor.snapshot();
    return new State(now.revision(), now.text(), Editors.show(now));
  }
}
