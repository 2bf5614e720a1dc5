package dev.langbox.boxes.standard;

import dev.langbox.boxes.Candidate;
import dev.langbox.boxes.Decisions;
import dev.langbox.boxes.Prefix;
import dev.langbox.boxes.Recogniser;
import dev.langbox.document.Draft;
import dev.langbox.document.Site;
import dev.langbox.table.Embedding;
import dev.langbox.tree.Faults;
import dev.langbox.tree.LanguageBox;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the boxes of a text that has no record of them, in a {@link Reading} from its first error
 * on. An error that no box mends starts a new reading after it.
 */
public final class Opening {
  /**
   * A reading keeps all that it has tried, so a long text is read this many characters at a time.
   */
  private static final int STRETCH = 1 << 17;

  private final Decisions decisions;
  private final Draft draft;

  public Opening(Decisions decisions) {
    this.decisions = decisions;
    draft = decisions.draft();
  }

  /** Returns a box that could be made, with the boxes that its text needs in turn. */
  public Candidate candidate(Site host, int from, int to, Embedding embedding) {
    Recogniser recogniser =
        new Nesting(decisions.rules()).recognise(from, embedding, Zone.whole(host, decisions));
    List<Candidate> nested = List.of();
    for (Recogniser.End end : recogniser.ends()) {
      nested = end.offset() == to ? recogniser.nestedBefore(end) : nested;
    }
    return new Candidate(host.depth(), from, to, embedding, nested);
  }

  public void run() {
    Site outer = draft.document().outer();
    if (!decisions.rules().hosts(outer.layer().grammar())) {
      return;
    }
    boolean isEager = decisions.rules().hasEagerStarts(outer.layer().grammar());
    for (int from = 0; from <= outer.to(); outer = draft.document().outer()) {
      Faults.Placed error = Faults.firstFrom(outer.layer().root(), 0, from);
      if (error == null && !isEager) {
        return;
      }
      int anchor =
          error == null || isEager
              ? from
              : Math.max(from, Anchors.lineStart(error.start(), outer, draft.text()));
      Prefix prefix = Prefix.before(anchor, outer, decisions.input(outer));
      from =
          Math.max(anchor + 1, prefix == null ? afterErrorAt(anchor, error) : read(prefix, outer));
    }
  }

  /** Returns where the parser goes on after the repair of an error. */
  private int afterErrorAt(int offset, Faults.@Nullable Placed known) {
    Site outer = draft.document().outer();
    Faults.Placed repair = known != null ? known : Faults.lastUpTo(outer.layer().root(), 0, offset);
    int passed =
        repair == null
            ? offset
            : Math.max(
                Math.max(offset, repair.detectedAt()), repair.start() + repair.fault().skippedTo());
    return passed >= outer.to()
        ? passed + 1
        : Prefix.tokensFrom(passed, outer, decisions.input(outer)).end(0);
  }

  /** Makes the boxes of one reading, and returns where the next may start. */
  private int read(Prefix anchor, Site outer) {
    int pauseAt = anchor.offset() + STRETCH;
    Reading reading =
        new Reading(Zone.whole(outer, decisions), decisions.rules(), anchor, outer, pauseAt);
    List<Reading.Step> steps = new ArrayList<>(reading.steps());
    // A box that only puts a mistake off by a token or two is no evidence of inner text.
    while (!reading.endsWell()
        && !steps.isEmpty()
        && !steps.get(steps.size() - 1).best().walk().gotClear()) {
      steps.remove(steps.size() - 1);
    }
    List<Candidate> clear = new ArrayList<>();
    for (Reading.Step step : steps) {
      List<Fit> tied = step.tied();
      if (tied.size() == 1) {
        clear.add(step.best().candidate());
      } else {
        decisions.watch(Offers.tie(tied));
      }
    }
    Candidate.placeAll(clear, outer, draft, LanguageBox.State.COMMITTED);
    if (!reading.endsWell()) {
      return afterErrorAt(reading.walk().error(), null);
    }
    return steps.isEmpty()
        ? pauseAt
        : Math.max(pauseAt, steps.get(steps.size() - 1).best().candidate().to());
  }
}
