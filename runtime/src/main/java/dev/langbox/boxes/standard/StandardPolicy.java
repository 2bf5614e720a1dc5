package dev.langbox.boxes.standard;

import dev.langbox.boxes.Decisions;
import dev.langbox.boxes.Prefix;
import dev.langbox.boxes.Tracer;
import dev.langbox.document.Document;
import dev.langbox.document.Draft;
import dev.langbox.document.Limits;
import dev.langbox.document.Site;
import dev.langbox.text.Span;
import dev.langbox.tree.Faults;
import dev.langbox.tree.LanguageBox;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs the {@link Search} wherever a change may have made another reading the cheapest. */
public final class StandardPolicy {
  /** A search keeps all that it has tried, so a long range is decided this much at a time. */
  private static final int STRETCH = 1 << 13;

  /**
   * So many new errors in a row that no box mends show one outer mistake, such as a stray quote.
   */
  private static final int MAX_UNMENDED = 4;

  private final Decisions decisions;
  private final Draft draft;
  private final Placement placement;

  /** How far the last search decided, and whether it left the text there without an error. */
  private record Outcome(int to, boolean isClean) {}

  private StandardPolicy(Decisions decisions, LanguageBox.State stateOfNew) {
    this.decisions = decisions;
    draft = decisions.draft();
    placement = new Placement(decisions, stateOfNew);
  }

  /** Finds the boxes of a whole layer. They are committed. */
  public static void open(Site layer, Decisions decisions) {
    new StandardPolicy(decisions, LanguageBox.State.COMMITTED)
        .decideLongRange(layer, new Span(layer.from(), layer.to()), Typing.NONE);
  }

  /**
   * Decides the boxes after some changes of the text.
   *
   * @param changes the new text of each, in order
   * @param caret where the user is typing, or -1
   */
  public static void afterChanges(
      Document previous, List<Span> changes, int caret, Decisions decisions) {
    StandardPolicy policy = new StandardPolicy(decisions, LanguageBox.State.UNCOMMITTED);
    Draft draft = decisions.draft();
    afterMove(
        caret < 0 ? changes.get(0) : new Span(changes.get(changes.size() - 1).from(), caret),
        decisions);
    decisions.noteTypingAt(caret);
    boolean isClean = true;
    for (Span change : changes) {
      Typing typing = Typing.at(change.to(), decisions.history(), draft.text());
      isClean &= policy.decideEachLayer(change, change.to() == caret ? typing : typing.ended());
    }
    // While the text at a keystroke is broken, the errors after it say nothing of their own.
    if (isClean || changes.size() > 1 || changes.get(0).to() - changes.get(0).from() > 2) {
      policy.decideAtNewErrors(draft.takeErrors(), changes);
    }
    if (isClean && draft.document().root().errors() < previous.root().errors()) {
      policy.decideAtFirstErrors();
    }
  }

  /**
   * Takes note that the caret, or an edit, has gone to a range. If that is away from where the user
   * was typing, the text there no longer counts as merely unfinished, and is decided again.
   */
  public static void afterMove(Span range, Decisions decisions) {
    Draft draft = decisions.draft();
    int left = decisions.history().typingAt();
    if (left < 0 || isAt(left, range, draft.document())) {
      return;
    }
    decisions.noteTypingAt(-1);
    int errors = draft.document().root().errors();
    if (errors > 0) {
      StandardPolicy policy = new StandardPolicy(decisions, LanguageBox.State.COMMITTED);
      Typing typing = Typing.at(left, decisions.history(), draft.text()).ended();
      policy.decideEachLayer(new Span(left, left), typing);
      if (draft.document().root().errors() < errors) {
        policy.decideAtFirstErrors();
      }
    }
  }

  /** Whether a range touches an offset, or the box at that offset. */
  private static boolean isAt(int offset, Span range, Document document) {
    Site box = document.siteAt(1, offset);
    return range.from() <= (box == null ? offset : box.to())
        && (box == null ? offset : box.from()) <= range.to();
  }

  /** Decides a range in each layer that holds it, the innermost first. Says if all are clean. */
  private boolean decideEachLayer(Span range, Typing typing) {
    int depth = 0;
    while (draft.document().siteAt(depth + 1, range.from()) != null) {
      depth++;
    }
    boolean isClean = true;
    for (; depth >= 0; depth--) {
      Site site = decisions.hostAt(depth, range.from());
      if (site != null && site.from() <= range.from() && range.to() <= site.to()) {
        isClean =
            range.to() - range.from() > STRETCH
                ? decideLongRange(site, range, typing)
                : decide(site, range, typing).isClean;
      }
    }
    return isClean;
  }

  private boolean decideLongRange(Site layer, Span range, Typing typing) {
    if (!decisions.rules().hosts(layer.layer().grammar())) {
      return true;
    }
    boolean isClean = true;
    for (int from = range.from(); from <= range.to(); ) {
      Site site = layer.in(draft.document());
      Span stretch = nextStretch(site, from, range.to());
      if (stretch == null) {
        break;
      }
      Outcome outcome = decide(site, stretch, range.to(), typing);
      isClean &= outcome.isClean;
      from = Math.max(outcome.to, stretch.to()) + 1;
    }
    return isClean;
  }

  /** Returns the next part of a range that may need a box, or null if the rest needs none. */
  private @Nullable Span nextStretch(Site site, int from, int to) {
    if (decisions.rules().hasEagerStarts(site.layer().grammar())) {
      return new Span(from, Math.min(to, from + STRETCH));
    }
    Faults.Placed first = new Faults(site.layer().root(), site.from(), from).next();
    if (first == null || first.start() > to) {
      return null;
    }
    int start = Math.max(from, first.start());
    int limit = Math.min(to, start + STRETCH);
    Faults.Placed last =
        Objects.requireNonNull(Faults.lastUpTo(site.layer().root(), site.from(), limit));
    return new Span(start, Math.max(start, Math.min(limit, Regions.endOf(last))));
  }

  /**
   * A change can bare inner text far from itself: by ending a comment, say. So can taking away a
   * box, if the outer language reads on for long before it fails.
   */
  private void decideAtNewErrors(List<Draft.MetError> met, List<Span> changes) {
    int unmended = 0;
    boolean hasMetNext = false;
    for (Draft.MetError error : met) {
      // Of the old errors, only the next can have its cause in the changed text.
      boolean isNext = !hasMetNext && error.offset() > changes.get(0).to();
      hasMetNext |= isNext;
      Site site = error.isNew() || isNext ? decisions.hostAt(error.depth(), error.offset()) : null;
      if (site != null && !isIn(changes, error.offset()) && site.errorAt(error.offset()) != null) {
        boolean isMended =
            decide(site, new Span(error.offset(), error.offset()), Typing.NONE).isClean;
        unmended = isMended ? 0 : unmended + 1;
        if (unmended == MAX_UNMENDED) {
          return;
        }
      }
    }
  }

  private static boolean isIn(List<Span> ranges, int offset) {
    int found =
        Collections.binarySearch(
            ranges, new Span(offset, offset), Comparator.comparingInt(Span::from));
    return found >= 0 || (found < -1 && offset <= ranges.get(-found - 2).to());
  }

  /**
   * Mends the document's errors from the first on, until one stays. Opening the text would show
   * that one too, so no error is left that is due only to the order of the edits.
   */
  private void decideAtFirstErrors() {
    for (int before = Integer.MAX_VALUE; ; ) {
      int errors = draft.document().root().errors();
      if (errors == 0 || errors >= before) {
        return;
      }
      before = errors;
      int offset = firstError(draft.document().outer());
      decideEachLayer(new Span(offset, offset), Typing.NONE);
    }
  }

  private static int firstError(Site layer) {
    Site site = layer;
    while (true) {
      Faults.Placed fault = new Faults(site.layer().root(), site.from()).next();
      int box = site.boxes().nextWithErrors(0);
      if (fault != null
          && (box == site.boxes().size() || fault.start() <= site.enter(box).from())) {
        return fault.start();
      }
      site = site.enter(box);
    }
  }

  private Outcome decide(Site site, Span range, Typing typing) {
    return decide(site, range, range.to(), typing);
  }

  /**
   * Decides a range and, while errors follow closely, the stretches after it up to a limit. Their
   * boxes are made together, since each change has the errors after it repaired again.
   */
  private Outcome decide(Site site, Span range, int limit, Typing typing) {
    Regions regions = new Regions(decisions, site);
    Region region = regions.around(range, typing);
    if (region == null) {
      Faults.Placed error = Faults.lastUpTo(site.layer().root(), site.from(), range.to());
      return new Outcome(range.to(), error == null || Regions.endOf(error) < range.from());
    }
    List<Site> loose = new ArrayList<>();
    List<FoundBox> found = new ArrayList<>();
    Outcome outcome = new Outcome(range.to(), true);
    while (region != null) {
      Step winner = new Search(region, decisions.rules()).findCheapest();
      if (winner == null) {
        outcome = new Outcome(outcome.to, false);
        break;
      }
      Verdict verdict = new Verdict(region, winner);
      trace(region, winner, verdict);
      loose.addAll(region.loose());
      found.addAll(verdict.boxes());
      // Too many boxes are refused before they take memory.
      Limits.checkBoxCount(found.size());
      FoundBox last = winner.reading.lastBox();
      int to = Math.max(region.to(), last == null ? 0 : last.to());
      decisions.withdrawOffers(region.start().offset() + 1, to - 1);
      verdict.offers().forEach(decisions::watch);
      outcome = new Outcome(to, outcome.isClean && winner.bill().errors() == 0);
      Span next = to < limit ? nextStretch(site, to + 1, limit) : null;
      Prefix start =
          next == null || next.from() > to + STRETCH ? null : pointToGoOnFrom(winner, to);
      region = next == null || start == null ? null : regions.from(start, next.to(), next, typing);
    }
    placement.place(site, loose, found);
    return outcome;
  }

  /** Returns the point after a reading's last box or repair up to an offset, if it has one. */
  private static @Nullable Prefix pointToGoOnFrom(Step winner, int offset) {
    for (Step step = winner; step.previous != null; step = step.previous) {
      if (step.offset() <= offset && step.reading != step.previous.reading) {
        return Prefix.of(step.resumeParser().copy(), step.offset(), step.token.state);
      }
    }
    return null;
  }

  private void trace(Region region, Step winner, Verdict verdict) {
    Tracer tracer = decisions.tracer();
    if (tracer != Tracer.NONE) {
      tracer.note(
          region.start().offset(),
          region.to(),
          "",
          "the cheapest reading costs " + winner.bill().describeSince(Bill.EMPTY));
      FoundBox.upTo(winner.reading.lastBox()).forEach(box -> verdict.traceRivals(box, tracer));
    }
  }
}
