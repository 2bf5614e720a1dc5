package dev.langbox.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Finds where two lists of words differ, by the greedy search of Myers, "An O(ND) Difference
 * Algorithm and Its Variations", section 3. Where that finds no short answer, {@link Anchors} cut
 * the range up, and in each part the search starts again from the furthest point that it reached.
 */
final class Alignment {
  /** One search tries up to so many inserted and deleted words, and takes the square in steps. */
  private static final int MAX_DISTANCE = 200;

  /** The steps for the whole text. Past them, what is left of each part counts as replaced. */
  private static final int STEPS_A_WORD = 32;

  private static final int STEPS_FOR_ANY_TEXT = 1 << 22;

  private final Words old;
  private final Words now;
  private final List<Hunk> hunks = new ArrayList<>();
  private long stepsLeft;

  /**
   * The outcome of one search.
   *
   * @param rest what it did not get to, which is empty if it reached the end
   */
  private record Path(Deque<Hunk> hunks, Hunk rest) {
    boolean isWhole() {
      return rest.isInsertion() && rest.isDeletion();
    }
  }

  private Alignment(Words old, Words now) {
    this.old = old;
    this.now = now;
    stepsLeft = STEPS_FOR_ANY_TEXT + (long) STEPS_A_WORD * (old.size() + now.size());
  }

  /** Returns the hunks in order, with at least one pair of words between any two. */
  static List<Hunk> of(Words old, Words now) {
    Alignment alignment = new Alignment(old, now);
    Hunk all = alignment.trimmed(new Hunk(0, old.size(), 0, now.size()));
    if (all.isInsertion() || all.isDeletion()) {
      alignment.add(all);
      return alignment.hunks;
    }
    Path direct = alignment.search(all, alignment.stepsLeft / 2);
    if (direct.isWhole()) {
      direct.hunks.forEach(alignment::add);
    } else {
      Anchors.split(all, old, now).forEach(alignment::alignPieceByPiece);
    }
    return alignment.hunks;
  }

  private void alignPieceByPiece(Hunk part) {
    Hunk rest = trimmed(part);
    while (!rest.isInsertion() && !rest.isDeletion() && stepsLeft > 0) {
      Path path = search(rest, 0);
      path.hunks.forEach(this::add);
      rest = path.rest;
    }
    add(rest);
  }

  private Hunk trimmed(Hunk range) {
    int shorter = Math.min(range.oldSize(), range.newSize());
    int head = equalWords(range, 0, 0);
    int tail = 0;
    while (head + tail < shorter
        && old.hash(range.oldTo() - 1 - tail) == now.hash(range.newTo() - 1 - tail)) {
      tail++;
    }
    return new Hunk(
        range.oldFrom() + head, range.oldTo() - tail, range.newFrom() + head, range.newTo() - tail);
  }

  /** Returns how many words are equal from so far into each side of a range. */
  private int equalWords(Hunk range, int x, int y) {
    int most = Math.min(range.oldSize() - x, range.newSize() - y);
    int count = 0;
    while (count < most
        && old.hash(range.oldFrom() + x + count) == now.hash(range.newFrom() + y + count)) {
      count++;
    }
    stepsLeft -= count + 1;
    return count;
  }

  /**
   * Row d holds, for each path of d edits of which i are deletions, how many old words it gets
   * past, or -1 if it leaves the range. It has then got past d - 2i more new words than old ones.
   */
  private Path search(Hunk range, long stepsToSpare) {
    List<int[]> rows = new ArrayList<>();
    int best = 0;
    boolean isWhole = false;
    for (int d = 0; !isWhole && d <= MAX_DISTANCE && (d < 2 || stepsLeft > stepsToSpare); d++) {
      int[] row = new int[d + 1];
      int furthest = -1;
      for (int i = 0; i <= d; i++) {
        int x = d == 0 ? 0 : startOf(rows.get(d - 1), i, range);
        row[i] = x < 0 ? x : x + equalWords(range, x, x + d - 2 * i);
        int progress = x < 0 ? -1 : 2 * row[i] + d - 2 * i;
        if (progress > furthest) {
          furthest = progress;
          best = i;
        }
      }
      rows.add(row);
      isWhole = furthest == range.oldSize() + range.newSize();
    }
    return pathTo(best, rows, range);
  }

  /** Returns how many old words a path is past just after its last edit, or -1. */
  private static int startOf(int[] before, int deletions, Hunk range) {
    int d = before.length;
    int inserting = deletions < d ? before[deletions] : -1;
    if (inserting + d - 2 * deletions > range.newSize()) {
      inserting = -1;
    }
    int deleting = deletions > 0 && before[deletions - 1] >= 0 ? before[deletions - 1] + 1 : -1;
    return Math.max(inserting, deleting > range.oldSize() ? -1 : deleting);
  }

  private static Path pathTo(int deletionsAtEnd, List<int[]> rows, Hunk range) {
    int deletions = deletionsAtEnd;
    int last = rows.size() - 1;
    int end = rows.get(last)[deletions];
    int newEnd = range.newFrom() + end + last - 2 * deletions;
    Hunk rest = new Hunk(range.oldFrom() + end, range.oldTo(), newEnd, range.newTo());
    Deque<Hunk> edits = new ArrayDeque<>();
    for (int d = last; d > 0; d--) {
      int[] before = rows.get(d - 1);
      int x = startOf(before, deletions, range);
      int oldAt = range.oldFrom() + x;
      int newAt = range.newFrom() + x + d - 2 * deletions;
      if (deletions > 0 && before[deletions - 1] >= 0 && before[deletions - 1] + 1 == x) {
        edits.push(new Hunk(oldAt - 1, oldAt, newAt, newAt));
        deletions--;
      } else {
        edits.push(new Hunk(oldAt, oldAt, newAt - 1, newAt));
      }
    }
    return new Path(edits, rest);
  }

  private void add(Hunk hunk) {
    int last = hunks.size() - 1;
    if (last >= 0 && hunks.get(last).oldTo() == hunk.oldFrom()) {
      hunks.set(last, hunks.get(last).through(hunk));
    } else if (!hunk.isInsertion() || !hunk.isDeletion()) {
      hunks.add(hunk);
    }
  }
}
