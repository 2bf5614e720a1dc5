package dev.langbox.boxes.standard;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * One way to read the text so far: its boxes, and the bill for them and for its repairs.
 *
 * @param layer the language that it is now in
 * @param lastBox the last box that it has ended in that layer
 * @param outerErrors how many of its errors are in no box
 * @param boxed how many characters are in its outermost boxes
 * @param nested and how many in those inside others
 */
record Reading(
    OpenLayer layer,
    @Nullable FoundBox lastBox,
    Bill bill,
    int outerErrors,
    int boxed,
    int nested) {
  /**
   * The best first. At equal cost a mistake is taken to be in the box, as in {@code f(SELECT (a);},
   * an outermost box takes as much as it can, and one inside another as little as will do.
   */
  static final Comparator<Reading> ORDER =
      Comparator.comparingInt(Reading::cost)
          .thenComparingInt(Reading::outerErrors)
          .thenComparingInt(reading -> -reading.boxed)
          .thenComparingInt(Reading::nested);

  /** Returns this reading once it has paid for something in its present layer. */
  Reading with(Bill paid) {
    int added = layer.box() == null ? paid.errors() - bill.errors() : 0;
    return new Reading(layer, lastBox, paid, outerErrors + added, boxed, nested);
  }

  /** Returns this reading in a box that it has just begun. */
  Reading entering(OpenLayer box, Bill paid) {
    return new Reading(box, null, paid, outerErrors, boxed, nested);
  }

  /** Returns this reading back in the host of a box that it has just ended. */
  Reading leaving(FoundBox box, OpenLayer host) {
    int length = box.to() - box.from();
    return host.depth() == 0
        ? new Reading(host, box, box.billAfter(), outerErrors, boxed + length, nested)
        : new Reading(host, box, box.billAfter(), outerErrors, boxed, nested + length);
  }

  int cost() {
    return bill.total();
  }

  boolean isBetterThan(Reading other) {
    return ORDER.compare(this, other) < 0;
  }
}
