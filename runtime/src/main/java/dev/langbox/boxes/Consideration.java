package dev.langbox.boxes;

import dev.langbox.document.Draft;
import dev.langbox.text.Edit;
import dev.langbox.text.Rope;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Picks the errors that are worth a search for boxes (section 4.1): those that are new, and those
 * whose line, or whose last consideration's text, was edited. The innermost come first.
 */
final class Consideration {
  private final Edit edit;
  private final NavigableSet<Spot> waiting = new TreeSet<>();
  private final Set<Spot> seen = new HashSet<>();

  /** Where an error may be. */
  record Spot(int depth, int offset) implements Comparable<Spot> {
    @Override
    public int compareTo(Spot other) {
      return depth != other.depth
          ? Integer.compare(other.depth, depth)
          : Integer.compare(offset, other.offset);
    }
  }

  Consideration(Edit edit, History beforeEdit) {
    this.edit = edit;
    for (Watch watch : beforeEdit.watches()) {
      if (watch.error() >= 0 && watch.isHitBy(edit)) {
        add(new Spot(watch.depth(), edit.mapStart(watch.error())));
      }
    }
  }

  /** Takes in the errors that the draft's parsers have met since the last call. */
  void notice(Draft draft) {
    Rope text = draft.text();
    for (Draft.MetError error : draft.takeErrors()) {
      if (error.isNew() || text.lineOf(error.offset()) == text.lineOf(edit.from())) {
        add(new Spot(error.depth(), error.offset()));
      }
    }
  }

  private void add(Spot spot) {
    if (seen.add(spot)) {
      waiting.add(spot);
    }
  }

  /** Returns the greatest offset that is waiting, or the end of the edit. */
  int lastOffset() {
    int last = edit.newTo();
    for (Spot spot : waiting) {
      last = Math.max(last, spot.offset);
    }
    return last;
  }

  @Nullable Spot next() {
    return waiting.pollFirst();
  }
}
