package dev.langbox;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Hands each change to every listener, in order, whatever the listeners do meanwhile. */
final class Listeners<R extends Node> {
  private final List<Consumer<? super Change<R>>> listeners = new CopyOnWriteArrayList<>();
  private final Deque<Change<R>> undelivered = new ArrayDeque<>();
  private boolean isDelivering;

  void add(Consumer<? super Change<R>> listener) {
    listeners.add(Objects.requireNonNull(listener, "listener"));
  }

  void remove(Consumer<? super Change<R>> listener) {
    listeners.remove(listener);
  }

  /** A change that a listener makes waits until all have heard of the one before. */
  void tell(Change<R> change) {
    if (listeners.isEmpty()) {
      return;
    }
    undelivered.add(change);
    if (isDelivering) {
      return;
    }
    isDelivering = true;
    try {
      deliver();
    } finally {
      isDelivering = false;
      undelivered.clear();
    }
  }

  private void deliver() {
    RuntimeException first = null;
    for (Change<R> change = undelivered.poll(); change != null; change = undelivered.poll()) {
      for (Consumer<? super Change<R>> listener : listeners) {
        try {
          listener.accept(change);
        } catch (RuntimeException e) {
          if (first == null) {
            first = e;
          } else if (first != e) {
            first.addSuppressed(e);
          }
        }
      }
    }
    if (first != null) {
      throw first;
    }
  }
}
