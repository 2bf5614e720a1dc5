package dev.langbox.lsp;

import dev.langbox.Box;
import dev.langbox.Snapshot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Searches a snapshot's boxes at every depth. */
final class Boxes {
  private record Outline(int from, int to, String language, boolean isPinned) {}

  private Boxes() {}

  /** Returns the boxes that touch a span, each before the box round it. */
  static List<Box> touching(Snapshot<?> snapshot, Span span) {
    List<Box> found = new ArrayList<>();
    snapshot.boxes().stream().filter(span::touches).forEach(found::add);
    for (int i = 0; i < found.size(); i++) {
      found.get(i).boxes().stream().filter(span::touches).forEach(found::add);
    }
    Collections.reverse(found);
    return found;
  }

  static boolean same(Snapshot<?> one, Snapshot<?> other) {
    return outlines(one).equals(outlines(other));
  }

  private static List<Outline> outlines(Snapshot<?> snapshot) {
    return touching(snapshot, new Span(0, snapshot.length())).stream()
        .map(box -> new Outline(box.from(), box.to(), box.language(), box.isPinned()))
        .toList();
  }
}
