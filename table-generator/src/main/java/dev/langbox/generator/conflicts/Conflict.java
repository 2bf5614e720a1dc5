package dev.langbox.generator.conflicts;

import dev.langbox.dsl.Place;
import java.util.List;

/**
 * A place in a text where the parser has more than one way to go on, shown by a shortest example.
 *
 * @param start the entry rule that the example is a text of
 * @param before the example up to the place; it may be empty
 * @param next the tokens that bring this conflict if they come next, as the grammar writes them;
 *     the example has the first
 * @param readings two or more; if the conflict is settled, the preferred one comes first
 * @param ambiguous whether all readings are of one text. If not, another text may still have
 *     several.
 */
public record Conflict(
    Settlement settlement,
    String start,
    String before,
    List<String> next,
    List<Reading> readings,
    boolean ambiguous) {
  /** What decides a conflict. */
  public enum Settlement {
    /** The precedence block, when the tables are built. */
    PRECEDENCE,
    /** The text that follows, as a {@code conflict} declaration allows. */
    DECLARED,
    /** Nothing, which fails the build. */
    NONE
  }

  /**
   * One way to go on.
   *
   * @param alternative {@code Rule.Alternative}, or the rule if the alternative has no name
   * @param place where that is written
   * @param step what the parser would do, such as {@code finish Sum = Term "+" Term •}
   * @param text a whole example that is read this way; a long one is cut with {@code ...}
   * @param from where the alternative starts in that text
   * @param to where it ends
   * @param kept false if precedence rules it out
   */
  public record Reading(
      String alternative, Place place, String step, String text, int from, int to, boolean kept) {}

  /** Returns the distinct alternatives of the readings, as a declaration would name them. */
  public List<String> parties() {
    return readings.stream().map(Reading::alternative).distinct().toList();
  }
}
