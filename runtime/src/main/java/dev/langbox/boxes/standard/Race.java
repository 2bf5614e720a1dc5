package dev.langbox.boxes.standard;

import dev.langbox.boxes.Candidate;
import dev.langbox.boxes.Prefix;
import dev.langbox.boxes.Recogniser;
import dev.langbox.boxes.Rules;
import dev.langbox.document.Site;
import dev.langbox.table.Embedding;
import java.util.ArrayList;
import java.util.List;

/** Finds the boxes that get a host's parser past one error, and how far it gets after each. */
final class Race {
  /** Candidates that all get this far past the error are even, however far the focus is. */
  private static final int HORIZON = 2000;

  private final Zone zone;
  private final Rules rules;
  private final Nesting nesting;
  private final int error;
  private final List<Fit> fits = new ArrayList<>();
  private int unfinishedFrom = Integer.MAX_VALUE;
  private boolean endsUnfinished;
  private boolean isEager;
  private int readTo;

  Race(Zone zone, Rules rules, Nesting nesting, int error) {
    this.zone = zone;
    this.rules = rules;
    this.nesting = nesting;
    this.error = error;
  }

  /** Whether the walks of its fits ran to the zone's focus. */
  boolean reachesFocus() {
    return zone.focus() - HORIZON <= error;
  }

  /**
   * Tries a box in place of a token, and in place of a comment before it, which may be inner text.
   */
  void tryStop(Stops.Stop stop) {
    int comment = zone.skipWhitespace(stop.prefix.offset(), stop.start);
    if (comment < stop.start) {
      tryStart(stop.prefix, comment);
    }
    if (!stop.isBox || zone.loose().containsKey(stop.start)) {
      tryStart(stop.prefix, stop.start);
    }
  }

  /** Tries boxes from the eager start token that stands in for this race's error. */
  void tryEager(Prefix prefix) {
    isEager = true;
    tryStart(prefix, error);
  }

  /** Tries boxes from an offset that lies in the token after a point, or in its lead. */
  void tryStart(Prefix prefix, int start) {
    // Text after the focus is decided by the errors that are new in it, not on the way past.
    if (start > zone.focus() || (zone.isNested() && start == zone.input().from())) {
      return;
    }
    for (Embedding embedding : rules.embeddings()) {
      Prefix box =
          rules.mayStart(start, embedding, zone.input())
              ? prefix.afterBoxAt(start, embedding, zone.input())
              : null;
      if (box != null) {
        Site loose = zone.loose().get(start);
        boolean isPresent = loose != null && loose.box().embedding() == embedding;
        Recogniser recogniser =
            loose != null && isPresent
                ? nesting.resume(loose, zone)
                : nesting.recognise(start, embedding, zone);
        enter(box, start, embedding, recogniser, isPresent);
      }
    }
  }

  /** Whether the text from a start could begin a box up to an offset. */
  boolean readsPast(int start, int offset) {
    for (Embedding embedding : rules.embeddings()) {
      if (rules.mayStart(start, embedding, zone.input())
          && nesting.recognise(start, embedding, zone).stoppedAt() >= offset) {
        return true;
      }
    }
    return false;
  }

  /** Enters the ends that get past the error. */
  private void enter(
      Prefix box, int start, Embedding embedding, Recogniser recogniser, boolean isPresent) {
    readTo = Math.max(readTo, recogniser.readTo());
    if (recogniser.readTo() > zone.focus() && start < zone.focus()) {
      unfinishedFrom = Math.min(unfinishedFrom, start);
      endsUnfinished |= recogniser.isUnfinishedAt(zone.focus(), zone.input().text());
    }
    List<Recogniser.End> ends = recogniser.ends();
    if (ends.isEmpty()) {
      rules
          .tracer()
          .note(
              start,
              recogniser.stoppedAt(),
              embedding.language(),
              "not made: the text from here is not whole in this language");
    }
    int raced = 0;
    for (int i = ends.size() - 1; i >= 0 && raced < Candidate.MAX_ENDS_A_START; i--) {
      Recogniser.End end = ends.get(i);
      Candidate candidate =
          new Candidate(zone.depth(), start, end.offset(), embedding, recogniser.nestedBefore(end));
      int takenIn = rules.mayEnd(start, end, zone.input()) ? zone.countTakenIn(candidate) : -1;
      if (takenIn < 0) {
        continue;
      }
      Prefix after = box.endingAt(end.offset());
      Walk next = Walk.trial(after, zone.input(), reachesFocus() ? zone.focus() : error + HORIZON);
      raced += next.tookAToken() ? 1 : 0;
      boolean goesOn =
          next.tookAToken()
              || (zone.isNested()
                  && end.offset() > error
                  && Recogniser.couldEnd(after.parser(), after.tokens(zone.input()), zone.input()));
      // Taking in older text needs the best evidence, or a box would swallow whatever follows it.
      boolean takesOldText =
          rules.endsOnOldText(start, end)
              || (takenIn > 0 && (!isPresent || end.offset() > zone.focus()));
      if (goesOn && next.error() > error && (next.rejoins() || !takesOldText)) {
        fits.add(
            new Fit(
                candidate,
                after,
                next,
                recogniser.readTo(),
                isEager ? 0 : candidate.boxCount() - takenIn,
                zone.misfit(start, end.offset()),
                isPresent,
                zone.startsLine(start),
                end.tokenStart() > start && zone.isFirstOfSeveralWords(end)));
      } else {
        rules.tracer().note(candidate, "not made: the outer language fails after it");
      }
    }
  }

  /** Returns the fits, the best first, or none if the host merely lacks something. */
  List<Fit> ranked() {
    fits.sort(Fit.ORDER);
    if (!isEager && !fits.isEmpty() && fits.get(0).isMereHole(zone.input())) {
      rules
          .tracer()
          .note(
              fits.get(0).candidate(),
              "not made: the outer language only lacks something before it");
      return List.of();
    }
    return fits;
  }

  /** Returns the first start from which an inner language read past the focus, if any did. */
  int unfinishedFrom() {
    return unfinishedFrom;
  }

  /** Whether the text of some start is unfinished at the focus. */
  boolean endsUnfinished() {
    return endsUnfinished;
  }

  int readTo() {
    return readTo;
  }
}
