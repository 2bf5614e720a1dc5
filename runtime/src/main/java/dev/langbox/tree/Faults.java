package dev.langbox.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the repairs in a tree, visiting only the subtrees that hold one. */
public final class Faults {
  private final Cursor cursor;
  private boolean more = true;
  private final int floor;

  /** A fault whose leaf starts at {@code start}. */
  public record Placed(Fault fault, int start) {
    public int detectedAt() {
      return start + fault.detectedAt();
    }
  }

  public Faults(Tree root, int start) {
    this(root, start, start);
  }

  /** Passes over the repairs whose leaves end before an offset. */
  public Faults(Tree root, int start, int floor) {
    cursor = new Cursor(root, start);
    this.floor = floor;
  }

  /** Returns the next repair in the order of the text, or null after the last. */
  public @Nullable Placed next() {
    while (more) {
      Tree tree = cursor.tree();
      int start = cursor.start();
      more =
          (tree.marks().errors() > 0 && cursor.end() >= floor && cursor.enter()) || cursor.skip();
      Fault fault = tree instanceof Leaf leaf ? leaf.fault() : null;
      if (fault != null && start + tree.length() >= floor) {
        return new Placed(fault, start);
      }
    }
    return null;
  }

  /** Returns the first repair that starts at or after an offset. */
  public static @Nullable Placed firstFrom(Tree root, int rootStart, int offset) {
    Faults faults = new Faults(root, rootStart, offset);
    Placed first = faults.next();
    while (first != null && first.start < offset) {
      first = faults.next();
    }
    return first;
  }

  /** Returns the last repair that starts at or before an offset. */
  public static @Nullable Placed lastUpTo(Tree root, int rootStart, int offset) {
    // A subtree that starts in time may have all its repairs too late, so earlier ones wait here.
    record Pending(Tree tree, int start) {}
    Deque<Pending> pending = new ArrayDeque<>();
    pending.push(new Pending(root, rootStart));
    while (!pending.isEmpty()) {
      Pending last = pending.pop();
      if (last.tree instanceof Branch branch) {
        int start = last.start;
        for (int i = 0; i < branch.childCount() && start <= offset; i++) {
          if (branch.child(i).marks().errors() > 0) {
            pending.push(new Pending(branch.child(i), start));
          }
          start += branch.child(i).length();
        }
      } else {
        return new Placed(Objects.requireNonNull(((Leaf) last.tree).fault()), last.start);
      }
    }
    return null;
  }
}
