package dev.langbox.table;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is built on first use. Threads that race for it only build it twice. */
final class Lazy<T> {
  private volatile @Nullable T value;

  T get(Supplier<T> builder) {
    T known = value;
    if (known == null) {
      known = builder.get();
      value = known;
    }
    return known;
  }
}
