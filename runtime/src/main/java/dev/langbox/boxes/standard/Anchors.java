package dev.langbox.boxes.standard;

import dev.langbox.document.Site;
import dev.langbox.text.Rope;
import dev.langbox.tree.Faults;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The offsets from which a {@link Reading} may start. */
final class Anchors {
  /** How far back a line is followed, in text that is all one line. */
  private static final int MAX_LINE = 1000;

  /** Errors this near one another may be parts of one piece of inner text. */
  static final int ERROR_GAP = 400;

  private static final int MAX_ERRORS_BACK = 32;

  private Anchors() {}

  /** Returns where to read from: before the errors that may belong to the edit, then after them. */
  static NavigableSet<Integer> of(Zone zone, Site site, int lineStart) {
    Rope text = zone.input().text();
    NavigableSet<Integer> anchors = new TreeSet<>(List.of(lineStart));
    int cluster = lineStart;
    Faults.Placed error = errorBefore(cluster, site);
    if (error != null && error.detectedAt() >= zone.typed().from()) {
      anchors.add(Math.min(lineStart, lineStart(zone.typed().from(), site, text)));
    }
    for (int i = 0;
        i < MAX_ERRORS_BACK && error != null && error.detectedAt() >= cluster - ERROR_GAP;
        i++) {
      cluster = lineStart(error.start(), site, text);
      error = errorBefore(cluster, site);
    }
    anchors.add(cluster);
    // An old error may stand on the edit's own line.
    int edited =
        Math.min(
            zone.typed().from(), zone.loose().keySet().stream().findFirst().orElse(zone.focus()));
    Faults.Placed onLine = errorBefore(edited, site);
    if (onLine != null && onLine.detectedAt() >= lineStart && onLine.detectedAt() < edited) {
      anchors.add(edited);
    }
    return anchors;
  }

  private static Faults.@Nullable Placed errorBefore(int offset, Site site) {
    return Faults.lastUpTo(site.layer().root(), site.from(), offset - 1);
  }

  /** Returns the start of an offset's line, or of the box in which that lies. */
  static int lineStart(int offset, Site site, Rope text) {
    int start = text.startOfLineAt(offset, Math.max(site.from(), offset - MAX_LINE));
    Site around = site.boxAround(start);
    return around == null ? start : around.from();
  }
}
