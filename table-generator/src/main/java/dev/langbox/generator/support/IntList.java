package dev.langbox.generator.support;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;

/** A growing list of unboxed ints. */
public final class IntList {
  private int[] values = new int[4];
  private int size;

  /** Returns an array of empty lists. */
  public static IntList[] array(int length) {
    return Stream.generate(IntList::new).limit(length).toArray(IntList[]::new);
  }

  /** Appends a value. */
  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** Returns the value at an index. */
  public int get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  /** Removes and returns the last value. */
  public int removeLast() {
    return values[--size];
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Removes all values. */
  public void clear() {
    size = 0;
  }

  /** Returns a copy of the values. */
  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
