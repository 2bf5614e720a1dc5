package dev.langbox.boxes.standard;

import dev.langbox.boxes.Candidate;
import dev.langbox.table.Embedding;
import dev.langbox.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A box of a reading, linked to those before it in the same host.
 *
 * @param lastNested the last box directly inside it
 * @param readFrom where the search began to read its text; an old box keeps what lies before that
 * @param billBefore the reading's bill just before the box
 * @param billAfter and just after it
 */
record FoundBox(
    @Nullable FoundBox previous,
    Span range,
    Embedding embedding,
    @Nullable FoundBox lastNested,
    int readFrom,
    Bill billBefore,
    Bill billAfter) {

  /** Returns a box and those before it, in the order of the text. */
  static List<FoundBox> upTo(@Nullable FoundBox last) {
    List<FoundBox> boxes = new ArrayList<>();
    for (FoundBox box = last; box != null; box = box.previous) {
      boxes.add(box);
    }
    Collections.reverse(boxes);
    return boxes;
  }

  int from() {
    return range.from();
  }

  int to() {
    return range.to();
  }

  boolean hasErrors() {
    return billAfter.errors() > billBefore.errors();
  }

  boolean overlaps(FoundBox other) {
    return from() < other.to() && other.from() < to();
  }

  Candidate candidate(int depth) {
    return new Candidate(depth, from(), to(), embedding);
  }
}
