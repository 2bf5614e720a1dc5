package dev.langbox.boxes.standard;

import dev.langbox.boxes.Decisions;
import dev.langbox.boxes.Recogniser;
import dev.langbox.document.Site;
import dev.langbox.parse.Input;
import dev.langbox.text.Span;
import dev.langbox.text.TextReader;
import dev.langbox.tree.BoxList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The part of a layer that is decided afresh.
 *
 * @param input the layer, read as if it had none of the loose boxes
 * @param loose the uncommitted boxes that may change, by their starts
 * @param focus the offset that a reading has to get past
 * @param typed the stretch of recent typing at the focus, less the blanks at its ends
 * @param isNested whether the layer is a candidate's, so that its end is not yet known
 */
record Zone(
    int depth, Input input, Map<Integer, Site> loose, int focus, Span typed, boolean isNested) {
  /** How far back the start of typing is followed. */
  private static final int MAX_TYPED = 8000;

  static Zone of(Site site, List<Site> loose, int focus, Decisions decisions) {
    BoxList boxes = site.boxes();
    Map<Integer, Site> byStart = new TreeMap<>();
    for (int i = loose.size() - 1; i >= 0; i--) {
      boxes = boxes.without(loose.get(i).placed().index());
      byStart.put(loose.get(i).from(), loose.get(i));
    }
    Span typed = decisions.history().typedAt(focus);
    TextReader reader = new TextReader(decisions.draft().text());
    int earliest = Math.max(Math.max(typed.from(), site.from()), focus - MAX_TYPED);
    int from = reader.skipWhitespace(earliest, typed.to());
    int to = reader.backOverWhitespace(from, typed.to());
    return new Zone(
        site.depth(), decisions.input(site).with(boxes), byStart, focus, new Span(from, to), false);
  }

  /** Returns a whole layer, none of which is newer than the rest. */
  static Zone whole(Site site, Decisions decisions) {
    return new Zone(
        site.depth(),
        decisions.input(site),
        Map.of(),
        site.to(),
        new Span(site.to(), site.to()),
        false);
  }

  /** Returns the zone of a candidate in this one. */
  Zone inside(Input content) {
    return new Zone(depth + 1, content, Map.of(), focus, typed, true);
  }

  /**
   * Returns 0 for a box that is just what was typed, and more for each end that is on older text.
   */
  int misfit(int from, int to) {
    if (typed.from() == typed.to()) {
      return 0;
    }
    return from == typed.from() && to == typed.to()
        ? 0
        : 1 + (from < typed.from() ? 1 : 0) + (to > typed.to() ? 1 : 0);
  }

  /** Whether only blanks lie between an offset and what was typed. */
  boolean isTypedOnFrom(int offset) {
    return typed.from() < typed.to() && skipWhitespace(offset, focus) >= typed.from();
  }

  int skipWhitespace(int from, int to) {
    return new TextReader(input.text()).skipWhitespace(from, to);
  }

  boolean startsLine(int start) {
    TextReader reader = new TextReader(input.text());
    int offset = reader.backOverBlanks(0, start);
    return offset == 0 || reader.isLineEnd(offset - 1);
  }

  /** Whether a sentence's last token is a word that starts a line, and does not end it. */
  boolean isFirstOfSeveralWords(Recogniser.End end) {
    if (!startsLine(end.tokenStart())) {
      return false;
    }
    TextReader reader = new TextReader(input.text());
    int next = reader.skipBlanks(end.offset(), input.to());
    return Character.isLetter(reader.charAt(end.tokenStart()))
        && next < input.to()
        && !reader.isLineEnd(next);
  }
}
