package dev.langbox.swing;

import dev.langbox.Box;
import dev.langbox.Snapshot;
import java.util.regex.Pattern;
import javax.swing.JComponent;

/** Puts the user's text and boxes into words. */
final class Labels {
  private static final int MAX_EXCERPT = 64;
  private static final Pattern WHITE_SPACE = Pattern.compile("\\s+");

  private Labels() {}

  /** Keeps a component from rendering text that starts like HTML. */
  static <T extends JComponent> T plain(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  static String describe(Box box) {
    String state = box.isPinned() ? "pinned" : box.isCommitted() ? "committed" : "uncommitted";
    return box.language() + " box, " + (box.isEntered() ? "entered" : state);
  }

  /** Returns a range on one short line. It keeps both ends, as those tell choices apart. */
  static String excerpt(Snapshot<?> snapshot, int from, int to) {
    Lines lines = new Lines(snapshot);
    String text =
        to - from <= MAX_EXCERPT
            ? lines.text(from, to)
            : lines.text(from, lines.snap(from + MAX_EXCERPT / 2))
                + " … "
                + lines.text(lines.snap(to - MAX_EXCERPT / 2), to);
    return WHITE_SPACE.matcher(text).replaceAll(" ");
  }
}
