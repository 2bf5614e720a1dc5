package dev.langbox.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Chooses among equally short alignments. With {@code a = f(y);} inserted above {@code a = f(x);},
 * the new words could as well be {@code y); a = f(}, and a box round {@code f(x)} would stretch
 * over both lines. So each hunk that only inserts or only deletes slides to where it is in the
 * fewest boxes and, after that, to where it is made of whole lines.
 */
final class Sliding {
  /** A search can pair a line with its near twin in pieces. Up to so many are joined again. */
  private static final int MAX_JOINED = 16;

  /** An end in the middle of a line counts for more than one after a name. */
  private static final int MID_LINE = 2;

  /** A word in a box counts for more than both ends can. */
  private static final int WORD_IN_BOX = 8;

  private final Words old;
  private final Words now;
  private final IntUnaryOperator depthAt;
  private final List<Hunk> placed = new ArrayList<>();

  private Sliding(Words old, Words now, IntUnaryOperator depthAt) {
    this.old = old;
    this.now = now;
    this.depthAt = depthAt;
  }

  static List<Hunk> slide(List<Hunk> hunks, Words old, Words now, IntUnaryOperator depthAt) {
    Sliding sliding = new Sliding(old, now, depthAt);
    for (int i = 0; i < hunks.size(); i++) {
      Hunk hunk = hunks.get(i);
      if (hunk.isInsertion() || hunk.isDeletion()) {
        sliding.place(hunk, i + 1 < hunks.size() ? hunks.get(i + 1).oldFrom() - 1 : old.size());
      } else {
        sliding.placed.add(hunk);
      }
    }
    return sliding.placed;
  }

  /** Places a hunk, alone or joined to some before it, so that it ends by an old word. */
  private void place(Hunk hunk, int limit) {
    int kept = placed.size();
    Hunk best = cheapest(hunk, kept, limit);
    long costApart = cost(best);
    long bestSaving = 0;
    Hunk joined = hunk;
    for (int i = placed.size() - 1; i >= 0 && i >= placed.size() - MAX_JOINED; i--) {
      Hunk before = placed.get(i);
      joined = leftmost(joined, before.oldTo());
      boolean isOfAKind = hunk.isInsertion() ? before.isInsertion() : before.isDeletion();
      if (!isOfAKind || joined.oldFrom() > before.oldTo()) {
        break;
      }
      joined = before.through(joined);
      costApart += cost(before);
      Hunk together = cheapest(joined, i, limit);
      if (costApart - cost(together) > bestSaving) {
        bestSaving = costApart - cost(together);
        best = together;
        kept = i;
      }
    }
    placed.subList(kept, placed.size()).clear();
    placed.add(best);
  }

  /** Returns the best place for a hunk that comes after so many of those already placed. */
  private Hunk cheapest(Hunk hunk, int after, int limit) {
    Hunk best = hunk;
    long lowest = cost(hunk);
    Hunk at = leftmost(hunk, after == 0 ? 0 : placed.get(after - 1).oldTo() + 1);
    while (lowest > 0) {
      long cost = cost(at);
      if (cost < lowest) {
        lowest = cost;
        best = at;
      }
      if (at.oldTo() >= limit || !isSameAsNext(at)) {
        break;
      }
      at = at.shifted(1);
    }
    return best;
  }

  private Hunk leftmost(Hunk hunk, int limit) {
    Hunk at = hunk;
    while (at.oldFrom() > limit && isSameAsNext(at.shifted(-1))) {
      at = at.shifted(-1);
    }
    return at;
  }

  /** Whether a hunk one word further on has the same effect. */
  private boolean isSameAsNext(Hunk hunk) {
    return hunk.isInsertion()
        ? now.hash(hunk.newFrom()) == now.hash(hunk.newTo())
        : old.hash(hunk.oldFrom()) == old.hash(hunk.oldTo());
  }

  private long cost(Hunk hunk) {
    Words words = hunk.isInsertion() ? now : old;
    int from = hunk.isInsertion() ? hunk.newFrom() : hunk.oldFrom();
    int to = from + hunk.oldSize() + hunk.newSize();
    long depths =
        (long) depthAt.applyAsInt(old.start(hunk.oldFrom()))
            + depthAt.applyAsInt(old.start(hunk.oldTo()));
    return WORD_IN_BOX * depths * (to - from) + costOfEnd(words, from) + costOfEnd(words, to);
  }

  private static int costOfEnd(Words words, int index) {
    return words.startsLine(index) ? 0 : MID_LINE + (words.followsSign(index) ? 0 : 1);
  }
}
