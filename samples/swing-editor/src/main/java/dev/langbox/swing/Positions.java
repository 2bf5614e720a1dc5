package dev.langbox.swing;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import javax.swing.text.Position;

/** The positions of a document. Swing never gives one back, so they are held weakly. */
final class Positions {
  private final Set<Mark> marks = Collections.newSetFromMap(new WeakHashMap<>());

  private static final class Mark implements Position {
    private int offset;

    Mark(int offset) {
      this.offset = offset;
    }

    @Override
    public int getOffset() {
      return offset;
    }
  }

  Position at(int offset) {
    Mark mark = new Mark(offset);
    marks.add(mark);
    return mark;
  }

  /** As in Swing's own documents, a position at 0 stays, and others follow text put at them. */
  void shift(int offset, int growth) {
    for (Mark mark : marks) {
      if (mark.offset >= Math.max(offset, 1)) {
        mark.offset = Math.max(offset, mark.offset + growth);
      }
    }
  }
}
