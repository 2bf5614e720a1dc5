package dev.langbox.boxes.standard;

import dev.langbox.boxes.Candidate;
import dev.langbox.boxes.Decisions;
import dev.langbox.boxes.Dormant;
import dev.langbox.boxes.History;
import dev.langbox.boxes.Recogniser;
import dev.langbox.document.Site;
import dev.langbox.parse.Input;
import dev.langbox.text.Span;
import dev.langbox.text.TextReader;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.LanguageBox;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The part of a layer that is decided afresh.
 *
 * @param input the layer, read as if it had no uncommitted loose box, and those that they took in
 *     were back
 * @param loose the boxes that may change, by their starts; a committed one may only grow
 * @param focus the offset that a reading has to get past
 * @param typed the stretch of recent typing at the focus, less the blanks at its ends
 */
record Zone(int depth, Input input, Map<Integer, Site> loose, int focus, Span typed, Kind kind) {
  /** How far back the start of typing is followed. */
  private static final int MAX_TYPED = 8000;

  /** Why a zone is read. */
  enum Kind {
    /** It is round an edit. Only then may a box take in committed ones. */
    EDITED,
    OPENED,
    /** It is a candidate's content, so its end is not yet known. */
    NESTED
  }

  static Zone of(Site site, List<Site> loose, int focus, Decisions decisions) {
    BoxList boxes = site.boxes();
    Map<Integer, Site> byStart = new TreeMap<>();
    for (int i = loose.size() - 1; i >= 0; i--) {
      Site box = loose.get(i);
      byStart.put(box.from(), box);
      if (!box.box().committed()) {
        int index = box.placed().index();
        boxes = boxes.splice(index, index + 1, takenIn(box, decisions.history()), 0);
      }
    }
    Span typed = decisions.history().typedAt(focus);
    TextReader reader = new TextReader(decisions.draft().text());
    int earliest = Math.max(Math.max(typed.from(), site.from()), focus - MAX_TYPED);
    int from = reader.skipWhitespace(earliest, typed.to());
    int to = reader.backOverWhitespace(from, typed.to());
    return new Zone(
        site.depth(),
        decisions.input(site).with(boxes),
        byStart,
        focus,
        new Span(from, to),
        Kind.EDITED);
  }

  private static List<BoxList.Placed> takenIn(Site box, History history) {
    return history.dormant().stream()
        .filter(old -> old.isOnTrialIn(box))
        .sorted(Comparator.comparingInt(Dormant::from))
        .map(old -> new BoxList.Placed(0, old.from() - box.host().from(), old.box()))
        .toList();
  }

  /** Returns a whole layer, none of which is newer than the rest. */
  static Zone whole(Site site, Decisions decisions) {
    return new Zone(
        site.depth(),
        decisions.input(site),
        Map.of(),
        site.to(),
        new Span(site.to(), site.to()),
        Kind.OPENED);
  }

  /** Returns the zone of a candidate in this one. */
  Zone inside(Input content) {
    return new Zone(depth + 1, content, Map.of(), focus, typed, Kind.NESTED);
  }

  boolean isNested() {
    return kind == Kind.NESTED;
  }

  /** Returns the layer as the recognisers of its boxes read it. */
  Input inputToRecognise() {
    return kind == Kind.EDITED ? input.with(BoxList.EMPTY) : input;
  }

  /**
   * Returns how many committed boxes a candidate takes in, or -1 if it may not: one is of another
   * language, or entered, or no smaller.
   */
  int countTakenIn(Candidate candidate) {
    BoxList boxes = input.boxes();
    int count = 0;
    for (int i = boxes.nextCommitted(boxes.firstFrom(candidate.from() - input.from()));
        i < boxes.size() && input.from() + boxes.get(i).from() < candidate.to();
        i = boxes.nextCommitted(i + 1)) {
      LanguageBox box = boxes.get(i).box();
      if (box.state() != LanguageBox.State.COMMITTED
          || box.length() == 0
          || box.length() == candidate.to() - candidate.from()
          || !box.embedding().language().equals(candidate.embedding().language())) {
        return -1;
      }
      count++;
    }
    return count;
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
