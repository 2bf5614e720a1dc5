package dev.langbox.file;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds strings in a text. A search that fails reads all of it, so after many of those it sorts the
 * text's offsets by what starts there, and looks only where a string's rarest part is.
 */
final class TextIndex {
  private static final int PART = 6;

  /** Sorting costs about as much as this many readings of the text. */
  private static final int READINGS_TO_SORT = 200;

  private final String text;
  private long read;

  /** The hash of a part in the high half, and its offset in the low half. */
  private long @Nullable [] parts;

  TextIndex(String text) {
    this.text = text;
  }

  /** Like {@link String#indexOf(String, int)}. */
  int indexOf(String wanted, int from) {
    if (wanted.length() >= PART && read > (long) READINGS_TO_SORT * text.length()) {
      return lookUp(wanted, Math.max(from, 0));
    }
    int at = text.indexOf(wanted, from);
    read += (at < 0 ? text.length() : at) - from;
    return at;
  }

  private int lookUp(String wanted, int from) {
    long[] sorted = parts != null ? parts : sortParts();
    int shift = 0;
    int first = 0;
    int end = Integer.MAX_VALUE;
    for (int at = 0; at + PART <= wanted.length(); at++) {
      int low = position(sorted, key(wanted, at, from + at));
      int high = position(sorted, key(wanted, at, Integer.MAX_VALUE));
      if (high - low < end - first) {
        shift = at;
        first = low;
        end = high;
      }
    }
    for (int i = first; i < end; i++) {
      if (text.startsWith(wanted, (int) sorted[i] - shift)) {
        return (int) sorted[i] - shift;
      }
    }
    return -1;
  }

  private long[] sortParts() {
    long[] sorted = new long[Math.max(0, text.length() - PART + 1)];
    Arrays.setAll(sorted, at -> key(text, at, at));
    Arrays.sort(sorted);
    parts = sorted;
    return sorted;
  }

  private static long key(String holder, int at, int offset) {
    return (long) holder.substring(at, at + PART).hashCode() << Integer.SIZE | offset;
  }

  private static int position(long[] sorted, long key) {
    int found = Arrays.binarySearch(sorted, key);
    return found >= 0 ? found : -found - 1;
  }
}
