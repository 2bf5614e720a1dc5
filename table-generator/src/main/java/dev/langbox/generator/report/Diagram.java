package dev.langbox.generator.report;

import static dev.langbox.generator.report.Track.BEND;
import static dev.langbox.generator.report.Track.GAP;

import java.util.ArrayList;
import java.util.List;

/**
 * A railroad diagram, laid out.
 *
 * @param rails the data of an SVG path
 */
public record Diagram(int width, int height, String rails, List<Placed> stations) {
  /** What fits beside an alternative's name on a laptop's screen. */
  private static final int WRAP_WIDTH = 820;

  private static final int MARGIN = 2 * BEND;

  /** Half the length of the bars at the start and the end. */
  private static final int BAR = 6;

  /** A station, with the top left corner of its frame. */
  public record Placed(Station station, int x, int y) {}

  /** Lays out a track. A series that is too long goes on in further rows. */
  static Diagram of(Track track) {
    Canvas canvas = new Canvas();
    List<Track> rows = wrap(track instanceof Track.Series series ? series.parts() : List.of(track));
    int y = Math.max(BAR, rows.get(0).size().up()) + 1;
    canvas.from(1, y - BAR).downTo(y + BAR).from(1, y).across(MARGIN);
    int width = 0;
    int bottom = 0;
    for (int i = 0; i < rows.size(); i++) {
      Track row = rows.get(i);
      row.draw(canvas, MARGIN, y);
      int right = MARGIN + row.size().width();
      width = Math.max(width, right + MARGIN);
      bottom = y + Math.max(BAR, row.size().down());
      if (i + 1 < rows.size()) {
        int back = bottom + GAP;
        int next = back + GAP + Math.max(BAR, rows.get(i + 1).size().up());
        canvas.from(right, y).descend(BEND, back, -BEND).across(MARGIN).descend(-BEND, next, BEND);
        y = next;
      } else {
        canvas.from(right, y).across(right + MARGIN).from(right + MARGIN, y - BAR).downTo(y + BAR);
      }
    }
    return canvas.finish(width + 1, bottom + 1);
  }

  private static List<Track> wrap(List<Track> parts) {
    List<Track> rows = new ArrayList<>();
    int start = 0;
    int width = 0;
    for (int i = 0; i < parts.size(); i++) {
      int more = parts.get(i).size().width() + GAP;
      if (i > start && width + more > WRAP_WIDTH) {
        rows.add(Track.Series.of(parts.subList(start, i)));
        start = i;
        width = 0;
      }
      width += more;
    }
    rows.add(Track.Series.of(parts.subList(start, parts.size())));
    return rows;
  }
}
