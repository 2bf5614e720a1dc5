package dev.langbox.boxes.standard;

import dev.langbox.boxes.Candidate;
import dev.langbox.boxes.Decisions;
import dev.langbox.boxes.History;
import dev.langbox.boxes.Prefix;
import dev.langbox.boxes.Recogniser;
import dev.langbox.boxes.Watch;
import dev.langbox.document.Document;
import dev.langbox.document.Draft;
import dev.langbox.document.Site;
import dev.langbox.text.Edit;
import dev.langbox.text.Rope;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.Faults;
import dev.langbox.tree.LanguageBox;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides the uncommitted boxes near an edit afresh: it looks for the {@link Reading} of that text
 * with the fewest boxes that lets the outer parse go on. While there is none, as in the middle of
 * an inner function, the boxes stay as they are.
 */
public final class StandardPolicy {
  /** A key types one code point. */
  private static final int LONGEST_KEY = 2;

  /** So many new errors that no box mends show an outer mistake, such as an unclosed quote. */
  private static final int MAX_FAILURES = 4;

  private final Decisions decisions;
  private final Draft draft;
  private final Document previous;
  private final History previousHistory;
  private final Edit edit;

  public StandardPolicy(
      Decisions decisions, Document previous, History previousHistory, Edit edit) {
    this.previousHistory = previousHistory;
    this.decisions = decisions;
    this.previous = previous;
    this.edit = edit;
    draft = decisions.draft();
  }

  public void run() {
    Commitments.follow(previous, previousHistory, edit, draft);
    List<Draft.MetError> met = draft.takeErrors();
    int depth = 0;
    while (draft.document().siteAt(depth + 1, edit.from()) != null) {
      depth++;
    }
    for (; depth >= 0; depth--) {
      Site site = decisions.hostAt(depth, edit.from());
      if (site != null && site.from() <= edit.from() && edit.newTo() <= site.to()) {
        boolean readsWell = decideAtEdit(site);
        decideAtNextBox(depth);
        // Until the text at a keystroke reads well, the errors after it say nothing of their own.
        if (readsWell || edit.growth() > LONGEST_KEY) {
          decideAtNewErrors(depth, met);
        }
      }
    }
  }

  private boolean decideAtEdit(Site site) {
    int lineStart = Anchors.lineStart(edit.from(), site, draft.text());
    List<Site> loose = new ArrayList<>();
    BoxList boxes = site.boxes();
    int from = lineStart - site.from();
    for (int i = boxes.nextUnsettled(0, from);
        i < boxes.size() && site.enter(i).from() <= edit.newTo();
        i = boxes.nextUnsettled(i + 1, from)) {
      if (!site.enter(i).box().committed()) {
        loose.add(site.enter(i));
      }
    }
    boolean isEager = decisions.rules().hasEagerStarts(site.layer().grammar());
    Faults.Placed error =
        Faults.lastUpTo(site.layer().root(), site.from(), edit.newTo() + Anchors.ERROR_GAP);
    if (loose.isEmpty() && !isEager && error == null) {
      return true;
    }
    Zone zone = Zone.of(site, loose, edit.newTo(), decisions);
    int near = Math.min(lineStart - Anchors.ERROR_GAP, zone.typed().from());
    if (loose.isEmpty() && !isEager && Objects.requireNonNull(error).detectedAt() < near) {
      return true;
    }
    Site growing = boxThatMayGrow(site, zone, error);
    if (growing != null) {
      loose.add(growing);
      loose.sort(Comparator.comparingInt(Site::from));
      zone = Zone.of(site, loose, edit.newTo(), decisions);
    }
    int first =
        loose.isEmpty()
            ? lineStart
            : Anchors.lineStart(Math.min(lineStart, loose.get(0).from()), site, draft.text());
    NavigableSet<Integer> anchors = Anchors.of(zone, site, first);
    if (isEager) {
      anchors.add(
          Anchors.lineStart(Math.max(site.from(), Math.min(near, first)), site, draft.text()));
    }
    return decide(zone, site, anchors, false);
  }

  /** Returns the last committed box before the edit's end, if its language reads on to the edit. */
  private @Nullable Site boxThatMayGrow(Site site, Zone zone, Faults.@Nullable Placed error) {
    int index = site.boxes().firstFrom(edit.newTo() - site.from()) - 1;
    while (index >= 0 && zone.loose().containsKey(site.enter(index).from())) {
      index--;
    }
    Site box = index < 0 ? null : site.enter(index);
    if (box == null || box.box().state() != LanguageBox.State.COMMITTED) {
      return null;
    }
    boolean hasCause =
        (error != null && error.detectedAt() >= box.to())
            || (box.to() <= edit.newTo()
                && (!zone.loose().isEmpty()
                    || decisions.rules().hasEagerStarts(site.layer().grammar())));
    return hasCause && new Nesting(decisions.rules()).resume(box, zone).readTo() >= edit.from()
        ? box
        : null;
  }

  /** A box just after the caret may have been needed only while what is typed was half done. */
  private void decideAtNextBox(int depth) {
    Site site = decisions.hostAt(depth, edit.from());
    int next = site == null ? 0 : site.boxes().firstFrom(edit.newTo() + 1 - site.from());
    if (site == null || next == site.boxes().size()) {
      return;
    }
    Site box = site.enter(next);
    if (!box.box().committed() && box.from() <= edit.newTo() + Anchors.ERROR_GAP) {
      decide(
          Zone.of(site, List.of(box), box.to(), decisions),
          site,
          List.of(Anchors.lineStart(box.from(), site, draft.text())),
          true);
    }
  }

  /** An edit can bring or bare inner text away from its end: by ending a comment, say. */
  private void decideAtNewErrors(int depth, List<Draft.MetError> met) {
    int failures = 0;
    for (Draft.MetError error : met) {
      Site site =
          error.depth() == depth && ((error.isNew() && isInNewText(error)) || wasHidden(error))
              ? decisions.hostAt(depth, error.offset())
              : null;
      if (site != null && site.errorAt(error.offset()) != null) {
        boolean mended =
            decide(
                Zone.of(site, List.of(), error.offset(), decisions),
                site,
                List.of(Anchors.lineStart(error.offset(), site, draft.text())),
                true);
        failures = mended ? 0 : failures + (error.offset() < edit.newTo() ? 0 : 1);
        if (failures == MAX_FAILURES) {
          return;
        }
      }
    }
  }

  /**
   * Whether an error after the edit is on a line that was broken before, and may be all that is
   * left of that.
   */
  private boolean wasHidden(Draft.MetError error) {
    if (error.offset() < edit.newTo()) {
      return false;
    }
    int offset = error.offset() - edit.growth();
    Site old = previous.siteAt(error.depth(), offset);
    if (old == null) {
      return false;
    }
    Rope text = previous.text();
    Faults.Placed fault =
        Faults.lastUpTo(old.layer().root(), old.from(), text.lineEnd(text.lineOf(offset)));
    return fault != null
        && Math.max(fault.detectedAt(), fault.start() + fault.fault().skippedTo())
            >= Anchors.lineStart(offset, old, text);
  }

  /** Text that the host read as the same token before is its own, whatever the edit did to it. */
  private boolean isInNewText(Draft.MetError error) {
    if (error.offset() >= edit.from() && error.offset() < edit.newTo()) {
      return true;
    }
    int offset = edit.inverse().mapStart(error.offset());
    Site old = previous.siteAt(error.depth(), offset);
    return old == null
        || Prefix.tokensFrom(offset, old, old.input(previous.text(), draft.work())).start(0)
            != offset;
  }

  /** Applies the first reading that will do, trying the earliest anchor first. */
  private boolean decide(Zone zone, Site site, Collection<Integer> anchors, boolean mustBeSound) {
    for (int anchor : anchors) {
      Prefix prefix = Prefix.before(anchor, site, decisions.input(site));
      if (prefix == null) {
        continue;
      }
      Reading reading = new Reading(zone, decisions.rules(), prefix, site, zone.focus());
      if (willDo(reading, zone, mustBeSound)) {
        apply(reading.steps(), zone);
        return true;
      }
      if (reading.unfinishedFrom() < zone.focus()) {
        break;
      }
    }
    zone.loose().values().forEach(box -> hold(box, zone.focus()));
    return false;
  }

  /**
   * Short of rejoining, a reading must not cut up, or undo, inner text that is still being typed.
   */
  private boolean willDo(Reading reading, Zone zone, boolean mustBeSound) {
    Walk walk = reading.walk();
    if (walk.rejoins()) {
      return true;
    }
    boolean passesLooseText =
        zone.loose().values().stream().allMatch(box -> box.to() <= walk.error());
    if (walk.error() < zone.focus() || !passesLooseText || (mustBeSound && !walk.isSound())) {
      return false;
    }
    int kept = 0;
    for (Reading.Step step : reading.steps()) {
      Fit fit = step.best();
      if (!fit.isPresent() && reading.unfinishedFrom() < fit.candidate().from()) {
        decisions
            .tracer()
            .note(fit.candidate(), "not made yet: it lies in inner text that is unfinished");
        return false;
      }
      kept += fit.isPresent() ? 1 : 0;
    }
    // With no box to show for it, only the text after the focus can vouch for a reading.
    return walk.isSound()
        || (kept >= zone.loose().values().stream().filter(box -> !box.box().committed()).count()
            && (walk.passesFocus() || !reading.steps().isEmpty()));
  }

  private void apply(List<Reading.Step> steps, Zone zone) {
    List<Fit> boxes = new ArrayList<>();
    for (Reading.Step step : steps) {
      if (!isTie(step, zone)) {
        boxes.add(step.best());
      }
    }
    for (Site stale : zone.loose().values()) {
      Site box = draft.document().boxLike(stale);
      if (box != null
          && !box.box().committed()
          && boxes.stream()
              .noneMatch(fit -> fit.isPresent() && fit.candidate().from() == stale.from())) {
        decisions.remove(box, "removed: the text reads better without it");
      }
    }
    for (Fit fit : boxes) {
      Candidate candidate = fit.candidate();
      Site host = Objects.requireNonNull(decisions.hostAt(candidate.depth(), candidate.from()));
      Site box = fit.isPresent() ? host.boxHolding(candidate.from(), candidate.from() + 1) : null;
      if (box != null && box.from() == candidate.from()) {
        decisions.resize(
            box, candidate, fit.readTo(), "resized: the outer language goes on after it");
      } else {
        decisions.insert(
            candidate, fit.readTo(), "inserted: the outer language needs it, and goes on after it");
      }
    }
    for (Reading.Step step : steps) {
      Watch offer = isTie(step, zone) ? Offers.tie(step.tied()) : Offers.rivals(step);
      if (offer != null) {
        decisions.withdrawOffers(offer.from(), offer.from());
        decisions.watch(offer);
      }
    }
  }

  /** The user sees a guess about what is being typed, and can undo it. Elsewhere none is made. */
  private boolean isTie(Reading.Step step, Zone zone) {
    Fit best = step.best();
    boolean isAtEdit =
        best.candidate().to() >= Math.min(zone.typed().from(), edit.from())
            && best.candidate().from() <= edit.newTo();
    return !best.isPresent()
        && step.rivals().stream()
            .anyMatch(isAtEdit ? best::differsInLanguageOnly : best::isTiedWith);
  }

  /** Keeps a box while no reading will do. Typing that could still become part of it joins it. */
  private void hold(Site stale, int focus) {
    Site box = draft.document().boxLike(stale);
    if (box == null || box.box().committed()) {
      return;
    }
    if (box.from() == box.to() && box.from() != focus) {
      decisions.remove(box, "removed: it is empty");
      return;
    }
    Zone zone = Zone.of(box.host(), List.of(), focus, decisions);
    Recogniser recogniser = new Nesting(decisions.rules()).resume(box, zone);
    boolean joins =
        box.to() < focus
            && box.host().boxAround(focus) == null
            && focus <= Recogniser.limit(zone.input(), box.from() + 1)
            && recogniser.isUnfinishedAt(focus, draft.text());
    Candidate held =
        new Candidate(zone.depth(), box.from(), joins ? focus : box.to(), box.box().embedding());
    decisions.resize(box, held, recogniser.readTo(), "resized: its text is still being typed");
  }
}
