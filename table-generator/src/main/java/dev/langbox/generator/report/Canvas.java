package dev.langbox.generator.report;

import java.util.ArrayList;
import java.util.List;

/** Collects the rails of a diagram as one SVG path, and its stations. */
final class Canvas {
  private final StringBuilder rails = new StringBuilder();
  private final List<Diagram.Placed> stations = new ArrayList<>();

  Canvas from(int x, int y) {
    rails.append('M').append(x).append(' ').append(y);
    return this;
  }

  Canvas across(int x) {
    rails.append('H').append(x);
    return this;
  }

  Canvas downTo(int y) {
    rails.append('V').append(y);
    return this;
  }

  /** Bends down, runs to a level, and bends out again. A negative bend leads to the left. */
  Canvas descend(int firstBend, int level, int lastBend) {
    rails.append('q').append(firstBend).append(" 0 ").append(firstBend).append(' ');
    rails.append(Track.BEND);
    downTo(level - Track.BEND);
    rails.append("q0 ").append(Track.BEND).append(' ').append(lastBend).append(' ');
    rails.append(Track.BEND);
    return this;
  }

  void place(Station station, int x, int y) {
    stations.add(new Diagram.Placed(station, x, y));
  }

  Diagram finish(int width, int height) {
    return new Diagram(width, height, rails.toString(), List.copyOf(stations));
  }
}
