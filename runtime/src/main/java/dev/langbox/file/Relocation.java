package dev.langbox.file;

import dev.langbox.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the entries of a companion file in a text that has changed since it was written. */
final class Relocation {
  /** A range that is this long is itself evidence enough, whatever now comes before it. */
  private static final int DISTINCTIVE = 12;

  /** So many ranges that start like an entry's and then differ show that it is gone. */
  private static final int MAX_LOOKALIKES = 64;

  private final String squeezed;
  private final TextIndex index;

  /** The offset in the text of each character of {@code squeezed}. */
  private final int[] offsets;

  Relocation(String text) {
    squeezed = Fingerprint.squeeze(text);
    index = new TextIndex(squeezed);
    offsets =
        IntStream.range(0, text.length())
            .filter(offset -> !Character.isWhitespace(text.charAt(offset)))
            .toArray();
  }

  /**
   * The entries that were found, at their new places.
   *
   * @param orphans the pins that were inside a box that was not found
   */
  record Found(List<Entry> entries, List<Entry> orphans) {}

  /** Choices are left for opening to find again. */
  Found find(List<Entry> entries) {
    Found found = new Found(new ArrayList<>(), new ArrayList<>());
    int lostDepth = Integer.MAX_VALUE;
    int from = 0;
    for (Entry entry : entries) {
      boolean isOrphan = entry.kind().isBox() && entry.depth() > lostDepth;
      if (entry.kind().isChoice() || (isOrphan && entry.kind() != Entry.Kind.PINNED)) {
        continue;
      }
      int at = search(entry.fingerprint(), from);
      if (at < 0 && entry.kind() == Entry.Kind.REFUSED) {
        at = search(entry.fingerprint().withOwnHead(), from);
      }
      if (entry.kind().isBox() && !isOrphan) {
        lostDepth = at < 0 ? entry.depth() : Integer.MAX_VALUE;
      }
      if (at >= 0) {
        Span place = new Span(offsets[at], offsets[at + entry.fingerprint().length() - 1] + 1);
        (isOrphan ? found.orphans : found.entries).add(entry.at(place));
        from = at + 1;
      }
    }
    found.orphans.sort(Comparator.comparingInt(Entry::from));
    return found;
  }

  /** Entries are in the order of the text, so each is first sought after the one before. */
  private int search(Fingerprint print, int from) {
    if (print.length() == 0) {
      return -1;
    }
    String before = Fingerprint.squeeze(print.before());
    int at = search(print, before, from);
    at = at < 0 && from > 0 ? search(print, before, 0) : at;
    return at < 0 && print.length() >= DISTINCTIVE ? search(print, "", from) : at;
  }

  private int search(Fingerprint print, String before, int from) {
    String wanted = before + Fingerprint.squeeze(print.head());
    int at = index.indexOf(wanted, from - before.length());
    for (int tried = 0; at >= 0 && tried < MAX_LOOKALIKES; tried++) {
      int start = at + before.length();
      if (print.length() <= squeezed.length() - start
          && squeezed.startsWith(print.after(), start + print.length())
          && Fingerprint.hash(squeezed.substring(start, start + print.length())) == print.hash()) {
        return start;
      }
      at = index.indexOf(wanted, at + 1);
    }
    return -1;
  }
}
