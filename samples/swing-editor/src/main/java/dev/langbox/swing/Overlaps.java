package dev.langbox.swing;

import dev.langbox.Box;
import dev.langbox.Choice;
import dev.langbox.Range;
import dev.langbox.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds what touches a range of a snapshot, reading as little of its lazy lists as it can. */
final class Overlaps {
  /** A box, and how many boxes are round it. */
  record NestedBox(Box box, int depth) {}

  private Overlaps() {}

  /** Returns the boxes at every depth, each after the one round it. */
  static List<NestedBox> boxes(Snapshot<?> snapshot, int from, int to) {
    List<NestedBox> found = new ArrayList<>();
    touching(snapshot.boxes(), from, to).forEach(box -> found.add(new NestedBox(box, 0)));
    for (int i = 0; i < found.size(); i++) {
      NestedBox host = found.get(i);
      for (Box box : touching(host.box().boxes(), from, to)) {
        found.add(new NestedBox(box, host.depth() + 1));
      }
    }
    return found;
  }

  static Optional<Box> innermostBox(Snapshot<?> snapshot, int offset) {
    List<NestedBox> boxes = boxes(snapshot, offset, offset);
    return boxes.isEmpty() ? Optional.empty() : Optional.of(boxes.get(boxes.size() - 1).box());
  }

  /** Searches ranges that are in order and do not overlap. */
  static <T extends Range> List<T> touching(List<T> ranges, int from, int to) {
    int low = 0;
    int high = ranges.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ranges.get(middle).to() < from) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    int end = low;
    while (end < ranges.size() && ranges.get(end).from() <= to) {
      end++;
    }
    return ranges.subList(low, end);
  }

  static List<Choice> choices(Snapshot<?> snapshot, int from, int to) {
    return snapshot.choices().stream()
        .filter(choice -> choice.from() <= to && choice.to() >= from)
        .toList();
  }
}
