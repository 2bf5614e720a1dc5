package dev.langbox.boxes;

import dev.langbox.document.Document;
import dev.langbox.document.Draft;
import dev.langbox.document.Site;
import dev.langbox.text.Edit;
import dev.langbox.text.Rope;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.Faults;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides the uncommitted boxes near an edit afresh: it looks for the {@link Reading} of that text
 * with the fewest boxes that lets the outer parse go on. While there is none, as in the middle of
 * an inner function, the boxes stay as they are.
 */
final class StandardPolicy {
  /** How far back a line is followed, in text that is all one line. */
  private static final int MAX_LINE = 1000;

  /** Errors this near one another may be parts of one piece of inner text. */
  private static final int ERROR_GAP = 400;

  private static final int MAX_ERRORS_BACK = 32;

  /** So many new errors that no box mends show an outer mistake, such as an unclosed quote. */
  private static final int MAX_FAILURES = 4;

  private final Decisions decisions;
  private final Draft draft;
  private final Document previous;
  private final Edit edit;

  StandardPolicy(Decisions decisions, Document previous, Edit edit) {
    this.decisions = decisions;
    this.previous = previous;
    this.edit = edit;
    draft = decisions.draft();
  }

  void run() {
    decisions.wakeDormantBoxes();
    List<Draft.MetError> met = draft.takeErrors();
    int depth = 0;
    while (draft.document().siteAt(depth + 1, edit.from()) != null) {
      depth++;
    }
    for (; depth >= 0; depth--) {
      Site site = decisions.hostAt(depth, edit.from());
      // Until the text at a keystroke reads well, the errors after it say nothing of their own.
      if (site != null
          && site.from() <= edit.from()
          && edit.newTo() <= site.to()
          && (decideAtEdit(site) || edit.growth() > 2)) {
        decideAtNewErrors(depth, met);
      }
    }
  }

  private boolean decideAtEdit(Site site) {
    int lineStart = lineStart(edit.from(), site, draft.text());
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
        Faults.lastUpTo(site.layer().root(), site.from(), edit.newTo() + ERROR_GAP);
    if (loose.isEmpty() && !isEager && error == null) {
      return true;
    }
    Zone zone = Zone.of(site, loose, edit.newTo(), decisions);
    int near = Math.min(lineStart - ERROR_GAP, zone.typed().from());
    if (loose.isEmpty() && !isEager && Objects.requireNonNull(error).detectedAt() < near) {
      return true;
    }
    int first =
        loose.isEmpty()
            ? lineStart
            : lineStart(Math.min(lineStart, loose.get(0).from()), site, draft.text());
    NavigableSet<Integer> anchors = anchors(zone, site, first);
    if (isEager) {
      anchors.add(lineStart(Math.max(site.from(), Math.min(near, first)), site, draft.text()));
    }
    return decide(zone, site, anchors, false);
  }

  /** An edit can bring or bare inner text away from its end: by ending a comment, say. */
  private void decideAtNewErrors(int depth, List<Draft.MetError> met) {
    int failures = 0;
    for (Draft.MetError error : met) {
      Site site =
          error.isNew() && error.depth() == depth && isInNewText(error)
              ? decisions.hostAt(depth, error.offset())
              : null;
      if (site != null && site.errorAt(error.offset()) != null) {
        boolean mended =
            decide(
                Zone.of(site, List.of(), error.offset(), decisions),
                site,
                List.of(lineStart(error.offset(), site, draft.text())),
                true);
        failures = mended ? 0 : failures + (error.offset() < edit.newTo() ? 0 : 1);
        if (failures == MAX_FAILURES) {
          return;
        }
      }
    }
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
      Reading reading = new Reading(zone, decisions.rules(), prefix, site);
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

  /** Returns where to read from: before the errors that may belong to the edit, then after them. */
  private NavigableSet<Integer> anchors(Zone zone, Site site, int lineStart) {
    NavigableSet<Integer> anchors = new TreeSet<>(List.of(lineStart));
    int cluster = lineStart;
    Faults.Placed error = errorBefore(cluster, site);
    if (error != null && error.detectedAt() >= zone.typed().from()) {
      anchors.add(Math.min(lineStart, lineStart(zone.typed().from(), site, draft.text())));
    }
    for (int i = 0;
        i < MAX_ERRORS_BACK && error != null && error.detectedAt() >= cluster - ERROR_GAP;
        i++) {
      cluster = lineStart(error.start(), site, draft.text());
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
            .rules()
            .tracer()
            .note(fit.candidate(), "not made yet: it lies in inner text that is unfinished");
        return false;
      }
      kept += fit.isPresent() ? 1 : 0;
    }
    // With no box to show for it, only the text after the focus can vouch for a reading.
    return walk.isSound()
        || (kept >= zone.loose().size() && (walk.passesFocus() || !reading.steps().isEmpty()));
  }

  private void apply(List<Reading.Step> steps, Zone zone) {
    List<Fit> boxes = new ArrayList<>();
    for (Reading.Step step : steps) {
      if (!isTie(step, zone)) {
        boxes.add(step.best());
      }
    }
    for (Site stale : zone.loose().values()) {
      Site box = current(stale);
      if (box != null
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
      if (isTie(step, zone)) {
        decisions.offer(step.tied(), null);
      } else if (!step.rivals().isEmpty()) {
        decisions.offer(step.rivals(), step.best());
      }
    }
  }

  /** The user sees a guess about what is being typed, and can undo it. Elsewhere none is made. */
  private boolean isTie(Reading.Step step, Zone zone) {
    Fit best = step.best();
    boolean isAtEdit = best.candidate().to() >= Math.min(zone.typed().from(), edit.from());
    return !best.isPresent()
        && step.rivals().stream()
            .anyMatch(isAtEdit ? best::differsInLanguageOnly : best::isTiedWith);
  }

  /** Keeps a box while no reading will do. Typing that could still become part of it joins it. */
  private void hold(Site stale, int focus) {
    Site box = current(stale);
    if (box == null) {
      return;
    }
    if (box.from() == box.to()) {
      decisions.remove(box, "removed: it is empty");
      return;
    }
    Zone zone = Zone.of(box.host(), List.of(), focus, decisions);
    Recogniser recogniser = new Nesting(decisions.rules()).resume(box, zone);
    boolean joins =
        box.to() < focus
            && box.host().boxAround(focus) == null
            && recogniser.isUnfinishedAt(focus, draft.text());
    Candidate held =
        new Candidate(zone.depth(), box.from(), joins ? focus : box.to(), box.box().embedding());
    decisions.resize(box, held, recogniser.readTo(), "resized: its text is still being typed");
  }

  private @Nullable Site current(Site stale) {
    return draft.document().boxAt(stale.depth(), stale.from(), stale.to());
  }
}
