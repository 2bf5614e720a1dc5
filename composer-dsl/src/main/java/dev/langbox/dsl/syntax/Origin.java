package dev.langbox.dsl.syntax;

import dev.langbox.dsl.Place;
import dev.langbox.dsl.Source;
import java.util.Comparator;
import java.util.List;

/**
 * Where a grammar's declarations are written.
 *
 * @param block its own text, from its name to its closing brace
 * @param files those of the grammars that it inherits from, the oldest first, and then its own
 */
public record Origin(Place block, List<Source> files) {
  /** Returns whether something is written in a grammar that this one extends. */
  public boolean isInherited(Place place) {
    return !place.source().equals(block.source())
        || place.from() < block.from()
        || place.from() > block.to();
  }

  /** Orders places as written, whatever the files' names and line ends. */
  public Comparator<Place> asWritten() {
    return Comparator.comparingInt((Place place) -> files.indexOf(place.source()))
        .thenComparingInt(Place::from);
  }
}
