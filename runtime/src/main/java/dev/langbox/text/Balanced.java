package dev.langbox.text;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A persistent binary tree with its content in the leaves, kept balanced as an AVL tree is. */
public abstract class Balanced<T extends Balanced<T>> {
  private final @Nullable T left;
  private final @Nullable T right;
  private final int height;

  /** Makes a leaf. */
  protected Balanced() {
    left = null;
    right = null;
    height = 0;
  }

  /** Makes a pair. */
  protected Balanced(T left, T right) {
    this.left = left;
    this.right = right;
    height = Math.max(left.height(), right.height()) + 1;
  }

  /** Returns a node with this one on the left, without balancing. */
  protected abstract T pair(T right);

  protected final int height() {
    return height;
  }

  protected final T left() {
    return Objects.requireNonNull(left);
  }

  protected final T right() {
    return Objects.requireNonNull(right);
  }

  /** Concatenates two trees, in time proportional to the difference of their heights. */
  protected static <T extends Balanced<T>> T join(T left, T right) {
    if (left.height() > right.height() + 1) {
      return rotated(left.left(), join(left.right(), right));
    }
    if (right.height() > left.height() + 1) {
      return rotated(join(left, right.left()), right.right());
    }
    return left.pair(right);
  }

  private static <T extends Balanced<T>> T rotated(T left, T right) {
    if (left.height() > right.height() + 1) {
      T inner = left.right();
      return inner.height() > left.left().height()
          ? left.left().pair(inner.left()).pair(inner.right().pair(right))
          : left.left().pair(inner.pair(right));
    }
    if (right.height() > left.height() + 1) {
      T inner = right.left();
      return inner.height() > right.right().height()
          ? left.pair(inner.left()).pair(inner.right().pair(right.right()))
          : left.pair(inner).pair(right.right());
    }
    return left.pair(right);
  }
}
