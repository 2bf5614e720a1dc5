package dev.langbox.boxes;

import dev.langbox.document.Draft;
import dev.langbox.document.Site;
import dev.langbox.tree.Faults;
import dev.langbox.tree.LanguageBox;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the boxes of a text that has no record of them, in one {@link Reading} from its first error
 * to its end. An error that no box mends starts a new reading after it.
 */
final class Opening {
  private final Decisions decisions;
  private final Draft draft;
  private final List<List<Fit>> ties = new ArrayList<>();

  Opening(Decisions decisions) {
    this.decisions = decisions;
    draft = decisions.draft();
  }

  void run() {
    readAll();
    decisions.offerAll(ties);
  }

  private void readAll() {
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
              : Math.max(from, StandardPolicy.lineStart(error.start(), outer, draft.text()));
      Prefix prefix = Prefix.before(anchor, outer, decisions.input(outer));
      int stuckAt = prefix == null ? anchor : read(prefix, outer);
      if (stuckAt == Integer.MAX_VALUE) {
        return;
      }
      from =
          Math.max(
              anchor + 1, afterErrorAt(stuckAt, prefix == null && error != null ? error : null));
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

  /** Makes the boxes of one reading, and returns the error that ended it. */
  private int read(Prefix anchor, Site outer) {
    Reading reading = new Reading(Zone.whole(outer, decisions), decisions.rules(), anchor, outer);
    List<Reading.Step> steps = new ArrayList<>(reading.steps());
    // A box that only puts a mistake off by a token or two is no evidence of inner text.
    while (!reading.walk().rejoins()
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
        ties.add(tied);
      }
    }
    Candidate.placeAll(clear, outer, draft, LanguageBox.State.COMMITTED);
    return reading.walk().error();
  }
}
