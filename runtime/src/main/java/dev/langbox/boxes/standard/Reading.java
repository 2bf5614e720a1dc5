package dev.langbox.boxes.standard;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * One way to read the text so far: its boxes, and the bill for them and for its repairs.
 *
 * @param layer the language that it is now in
 * @param lastBox the last box that it has ended in that layer
 * @param boxed how many characters are in its outermost boxes
 * @param nested and how many in those inside others
 */
record Reading(OpenLayer layer, @Nullable FoundBox lastBox, Bill bill, int boxed, int nested) {
  /**
   * The best first. At equal cost an outermost box takes as much as it can, and one inside another
   * as little as will do.
   */
  static final Comparator<Reading> ORDER =
      Comparator.comparingInt(Reading::cost)
          .thenComparingInt(reading -> -reading.boxed)
          .thenComparingInt(Reading::nested);

  Reading with(Bill paid) {
    return new Reading(layer, lastBox, paid, boxed, nested);
  }

  /** Returns this reading in a box that it has just begun. */
  Reading entering(OpenLayer box, Bill paid) {
    return new Reading(box, null, paid, boxed, nested);
  }

  /** Returns this reading back in the host of a box that it has just ended. */
  Reading leaving(FoundBox box, OpenLayer host) {
    int length = box.to() - box.from();
    return host.depth() == 0
        ? new Reading(host, box, box.billAfter(), boxed + length, nested)
        : new Reading(host, box, box.billAfter(), boxed, nested + length);
  }

  int cost() {
    return bill.total();
  }

  boolean isBetterThan(Reading other) {
    return ORDER.compare(this, other) < 0;
  }
}
