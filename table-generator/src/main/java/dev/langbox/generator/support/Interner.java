package dev.langbox.generator.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers int arrays by their content, in order of first appearance. */
public final class Interner {
  private final Map<Key, Integer> numbers = new HashMap<>();
  private final List<int[]> arrays = new ArrayList<>();

  private record Key(int[] values) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(values, key.values);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int value : values) {
        // Arrays.hashCode collides often on small numbers and on single bits.
        hash = Integer.rotateLeft((hash + value + 1) * 0x9E3779B1, 15);
      }
      return hash;
    }
  }

  /** Returns an array's number. The caller must not change the array afterwards. */
  public int intern(int[] array) {
    Integer known = numbers.putIfAbsent(new Key(array), arrays.size());
    if (known != null) {
      return known;
    }
    arrays.add(array);
    return arrays.size() - 1;
  }

  /** Returns the array with a number. */
  public int[] get(int number) {
    return arrays.get(number);
  }

  /** Returns how many distinct arrays there are. */
  public int size() {
    return arrays.size();
  }
}
