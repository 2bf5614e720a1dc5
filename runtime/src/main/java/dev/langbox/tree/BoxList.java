package dev.langbox.tree;

import dev.langbox.text.Balanced;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The boxes of one layer, in order. Each stores only the gap before it, so an edit shifts all the
 * later ones in O(log n). Offsets count from the layer's start. No two empty boxes share an offset.
 */
public final class BoxList extends Balanced<BoxList> {
  public static final BoxList EMPTY = new BoxList(0, null);

  /** Null unless this is a leaf. */
  private final @Nullable LanguageBox box;

  private final int size;
  private final int sizeWithInner;

  /** The end of the last box. */
  private final int span;

  private final int errors;
  private final boolean anyCommitted;
  private final boolean anyEntered;
  private final boolean anyPinned;

  /** The furthest offset that the review of an unsettled box here read, or -1 if there is none. */
  private final int unsettledReach;

  /** A box with its position. */
  public record Placed(int index, int from, LanguageBox box) {
    public int to() {
      return from + box.length();
    }
  }

  private BoxList(int gap, @Nullable LanguageBox box) {
    this.box = box;
    size = box == null ? 0 : 1;
    sizeWithInner = box == null ? 0 : 1 + box.content().boxes().sizeWithInner;
    span = box == null ? 0 : gap + box.length();
    errors = box == null ? 0 : box.errors();
    anyCommitted = box != null && box.committed();
    anyPinned = box != null && box.holdsPin();
    anyEntered =
        box != null
            && (box.state() == LanguageBox.State.ENTERED || box.content().boxes().anyEntered);
    boolean settled = box == null || (box.isSettled() && box.content().boxes().unsettledReach < 0);
    unsettledReach = box == null || settled ? -1 : span + box.reach();
  }

  private BoxList(BoxList left, BoxList right) {
    super(left, right);
    box = null;
    size = left.size + right.size;
    sizeWithInner = left.sizeWithInner + right.sizeWithInner;
    span = left.span + right.span;
    errors = left.errors + right.errors;
    anyEntered = left.anyEntered || right.anyEntered;
    anyPinned = left.anyPinned || right.anyPinned;
    anyCommitted = left.anyCommitted || right.anyCommitted;
    unsettledReach =
        Math.max(
            left.unsettledReach, right.unsettledReach < 0 ? -1 : left.span + right.unsettledReach);
  }

  @Override
  protected BoxList pair(BoxList right) {
    return new BoxList(this, right);
  }

  public int size() {
    return size;
  }

  /** Returns the number of boxes at any depth. */
  public int sizeWithInner() {
    return sizeWithInner;
  }

  public int errors() {
    return errors;
  }

  /** Whether a box here, at any depth, is entered. */
  public boolean anyEntered() {
    return anyEntered;
  }

  /** Whether a box here, at any depth, is pinned. */
  public boolean anyPinned() {
    return anyPinned;
  }

  public Placed get(int index) {
    Objects.checkIndex(index, size);
    BoxList node = this;
    int start = 0;
    for (int rest = index; node.box == null; ) {
      if (rest < node.left().size) {
        node = node.left();
      } else {
        rest -= node.left().size;
        start += node.left().span;
        node = node.right();
      }
    }
    return new Placed(index, start + node.span - node.box.length(), node.box);
  }

  /** Returns the index of the first box that ends at or after an offset, or the size. */
  public int firstReaching(int offset) {
    return firstAt(offset, false);
  }

  /** Returns the index of the first box that starts at or after an offset, or the size. */
  public int firstFrom(int offset) {
    return firstAt(offset, true);
  }

  private int firstAt(int offset, boolean byStart) {
    if (offset > span || size == 0) {
      return size;
    }
    BoxList node = this;
    int index = 0;
    int rest = offset;
    while (node.box == null) {
      BoxList left = node.left();
      if (rest <= left.span) {
        node = left;
      } else {
        index += left.size;
        rest -= left.span;
        node = node.right();
      }
    }
    return byStart && node.span - node.box.length() < rest ? index + 1 : index;
  }

  /** Returns the index of the first committed box from an index on, or the size. */
  public int nextCommitted(int index) {
    return next(index, 0, (part, start) -> part.anyCommitted);
  }

  /** Returns the index of the first box from an index on that holds a pin, or the size. */
  public int nextHoldingPin(int index) {
    return next(index, 0, (part, start) -> part.anyPinned);
  }

  /** Returns the index of the first box with an error from an index on, or the size. */
  public int nextWithErrors(int index) {
    return next(index, 0, (part, start) -> part.errors > 0);
  }

  /**
   * Returns the index of the first box, from an index on, that is unsettled and whose last review
   * read up to an offset or further; or the size. A box is unsettled if it, or a box in it, is
   * uncommitted or entered.
   */
  public int nextUnsettled(int index, int offset) {
    return next(index, 0, (part, start) -> part.unsettledReach >= Math.max(offset - start, 0));
  }

  private interface Search {
    /** Whether a part of the list, whose offsets count from {@code start}, holds a match. */
    boolean finds(BoxList part, int start);
  }

  private int next(int index, int start, Search search) {
    if (index >= size || !search.finds(this, start)) {
      return size;
    }
    if (size == 1) {
      return 0;
    }
    int found = left().next(index, start, search);
    return found < left().size
        ? found
        : left().size + right().next(index - left().size, start + left().span, search);
  }

  /** Returns this list with one box exchanged for another of the same length. */
  public BoxList with(Placed old, LanguageBox changed) {
    return with(old.index, old.index + 1, old.from, changed);
  }

  /**
   * Returns this list with a box at an offset, in place of those from one index to before another.
   */
  public BoxList with(int first, int end, int from, LanguageBox added) {
    return splice(first, end, List.of(new Placed(first, from, added)), 0);
  }

  public BoxList without(int index) {
    return splice(index, index + 1, List.of(), 0);
  }

  /**
   * Replaces the boxes from index {@code first} to before {@code end}, and shifts those after them.
   * The indices of the added boxes are ignored.
   */
  public BoxList splice(int first, int end, List<Placed> added, int shift) {
    BoxList result = slice(0, first);
    for (Placed placed : added) {
      result = result.plus(placed.from, placed.box);
    }
    if (end < size) {
      Placed next = get(end);
      result = concat(result.plus(next.from + shift, next.box), slice(end + 1, size));
    }
    return result;
  }

  private BoxList plus(int from, LanguageBox last) {
    return concat(this, new BoxList(from - span, last));
  }

  private BoxList slice(int first, int end) {
    if (first <= 0 && end >= size) {
      return this;
    }
    if (first >= size || end <= 0 || first >= end) {
      return EMPTY;
    }
    return concat(left().slice(first, end), right().slice(first - left().size, end - left().size));
  }

  private static BoxList concat(BoxList left, BoxList right) {
    return left.size == 0 ? right : right.size == 0 ? left : join(left, right);
  }
}
