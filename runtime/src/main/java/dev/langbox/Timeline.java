package dev.langbox;

import dev.langbox.boxes.History;
import dev.langbox.document.Document;
import dev.langbox.text.Edit;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** An editor's state, and the states that undo and redo lead to. They share nearly everything. */
final class Timeline {
  private static final int DEFAULT_LIMIT = 10_000;

  private final Deque<Step> past = new ArrayDeque<>();
  private final Deque<Step> future = new ArrayDeque<>();
  private State now;
  private long revision;
  private long newestRevision;
  private int limit = DEFAULT_LIMIT;
  private int openGroups;
  private boolean groupHasStep;

  /** Everything that undo restores. */
  record State(Document document, History history, int caret) {}

  /**
   * How two states differ.
   *
   * @param text the change of text, if any
   * @param scope covers that and every change of boxes
   */
  record Delta(@Nullable Edit text, Edit scope) {
    Delta then(Delta next) {
      Edit both = text == null ? next.text : next.text == null ? text : text.then(next.text);
      return new Delta(both, scope.then(next.scope));
    }

    Delta inverse() {
      return new Delta(text == null ? null : text.inverse(), scope.inverse());
    }
  }

  /** A neighbouring state, and the way to it. */
  private record Step(State state, long revision, Delta delta) {}

  Timeline(State first) {
    now = first;
  }

  State now() {
    return now;
  }

  long revision() {
    return revision;
  }

  /** Changes the state without making an undo step. The delta is null if no box came or went. */
  void amend(@Nullable Delta delta, State state) {
    now = state;
    if (delta != null) {
      widen(past, delta);
      widen(future, delta);
    }
  }

  private static void widen(Deque<Step> steps, Delta delta) {
    Step next = steps.poll();
    if (next != null) {
      steps.push(new Step(next.state, next.revision, delta.inverse().then(next.delta)));
    }
  }

  void restart(State first) {
    past.clear();
    future.clear();
    groupHasStep = false;
    now = first;
    revision = ++newestRevision;
  }

  void setLimit(int steps) {
    limit = steps;
    trim(past);
    trim(future);
  }

  private void trim(Deque<Step> steps) {
    while (steps.size() > limit) {
      steps.removeLast();
    }
  }

  void advance(State state, Delta delta) {
    if (groupHasStep && !past.isEmpty()) {
      widen(past, delta);
    } else {
      past.push(new Step(now, revision, delta.inverse()));
    }
    groupHasStep = openGroups > 0;
    trim(past);
    future.clear();
    now = state;
    revision = ++newestRevision;
  }

  void group(Runnable edits) {
    openGroups++;
    try {
      edits.run();
    } finally {
      openGroups--;
      groupHasStep &= openGroups > 0;
    }
  }

  boolean canUndo() {
    return !past.isEmpty();
  }

  boolean canRedo() {
    return !future.isEmpty();
  }

  Delta undo() {
    return travel(past, future);
  }

  Delta redo() {
    return travel(future, past);
  }

  private Delta travel(Deque<Step> from, Deque<Step> to) {
    Step step = from.pop();
    to.push(new Step(now, revision, step.delta.inverse()));
    trim(to);
    now = step.state;
    revision = step.revision;
    groupHasStep = false;
    return step.delta;
  }
}
