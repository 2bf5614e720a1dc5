package dev.langbox.tree;

import dev.langbox.table.Quoting;
import dev.langbox.text.Rope;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The content of a quoted token with its escapes decoded, and the way back to how it is written.
 */
public final class Decoded {
  private final Quoting quoting;
  private final Rope text;
  private final int rawLength;

  // The offsets just after each escape, in the decoded and the written text. Both start with 0.
  private final int[] decodedEnds;
  private final int[] rawEnds;

  private Decoded(Quoting quoting, Rope text, int rawLength, int[] decodedEnds, int[] rawEnds) {
    this.quoting = quoting;
    this.text = text;
    this.rawLength = rawLength;
    this.decodedEnds = decodedEnds;
    this.rawEnds = rawEnds;
  }

  /** Decodes what stands between the quotes. Text that is no escape stands for itself. */
  public static Decoded of(String raw, Quoting quoting) {
    StringBuilder out = new StringBuilder(raw.length());
    IntStream.Builder decodedEnds = IntStream.builder().add(0);
    IntStream.Builder rawEnds = IntStream.builder().add(0);
    for (int offset = 0; offset < raw.length(); ) {
      Match longest = null;
      for (Quoting.Escape escape : quoting.escapes()) {
        Match match = match(escape, raw, offset);
        longest = match != null && (longest == null || match.end > longest.end) ? match : longest;
      }
      if (longest == null) {
        out.append(raw.charAt(offset++));
      } else {
        offset = longest.end;
        decodedEnds.add(out.append(longest.meaning).length());
        rawEnds.add(offset);
      }
    }
    return new Decoded(
        quoting,
        Rope.of(out.toString()),
        raw.length(),
        decodedEnds.build().toArray(),
        rawEnds.build().toArray());
  }

  private record Match(int end, String meaning) {}

  private static @Nullable Match match(Quoting.Escape escape, String raw, int offset) {
    if (!raw.startsWith(escape.text(), offset)) {
      return null;
    }
    int first = offset + escape.text().length();
    int end = first;
    int value = 0;
    for (;
        end - first < escape.maxDigits() && end < raw.length() && raw.charAt(end) <= 'z';
        end++) {
      int digit = Character.digit(raw.charAt(end), escape.radix());
      if (digit < 0 || value * escape.radix() + digit > escape.maxValue()) {
        break;
      }
      value = value * escape.radix() + digit;
    }
    return end - first < escape.minDigits()
        ? null
        : new Match(end, escape.radix() == 0 ? escape.meaning() : Character.toString(value));
  }

  public Quoting quoting() {
    return quoting;
  }

  public Rope text() {
    return text;
  }

  public int rawLength() {
    return rawLength;
  }

  /** Returns where an offset of the decoded text is written. */
  public int toRaw(int offset) {
    return translate(offset, decodedEnds, rawEnds);
  }

  /** Returns the offset of the decoded text at one of the written text. */
  public int fromRaw(int offset) {
    return translate(offset, rawEnds, decodedEnds);
  }

  private static int translate(int offset, int[] from, int[] to) {
    int low = 0;
    for (int high = from.length; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (from[middle] <= offset) {
        low = middle;
      } else {
        high = middle;
      }
    }
    int translated = to[low] + offset - from[low];
    return low + 1 < to.length ? Math.min(translated, to[low + 1]) : translated;
  }
}
