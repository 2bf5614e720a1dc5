package dev.langbox.evaluation.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded samples. {@link Random} is specified exactly, so they are the same on every machine. */
public final class Samples {
  /** Odd, with no pattern in its bits: close seeds would give {@link Random} close first values. */
  private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;

  private Samples() {}

  /** Returns a generator for one named piece of work, so that the order of work does not matter. */
  public static Random random(long seed, String name) {
    return new Random((seed * SCRAMBLE + name.hashCode()) * SCRAMBLE);
  }

  /** Picks {@code size} items, or all if there are fewer, and keeps their order. */
  public static <T> List<T> of(List<T> items, int size, long seed) {
    List<Integer> indices = new ArrayList<>(IntStream.range(0, items.size()).boxed().toList());
    Collections.shuffle(indices, new Random(seed));
    return indices.stream().limit(size).sorted().map(items::get).toList();
  }
}
