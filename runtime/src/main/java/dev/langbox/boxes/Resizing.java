package dev.langbox.boxes;

import dev.langbox.document.Site;
import dev.langbox.parse.Input;
import java.util.ArrayList;
import java.util.List;

/**
 * Grows and shrinks an uncommitted box at its end (section 4.5.2).
 *
 * <p>The paper grows only boxes that have no error. Here text typed at a box's edge lands outside
 * it, so a box with an error also grows, if that mends it.
 */
final class Resizing {
  private Resizing() {}

  static Verdict find(Site box, Prefix before, Input hostInput, Candidates candidates) {
    Recogniser recogniser = Recogniser.resuming(box, hostInput);
    boolean hasError = box.layer().root().marks().errors() > 0;
    List<Candidate> found = new ArrayList<>();
    for (Recogniser.End end : recogniser.ends()) {
      boolean grows = end.offset() > box.to() && candidates.mayEnd(box.from(), end, box.host());
      boolean shrinks = hasError && end.offset() < box.to() && end.offset() > box.from();
      if (grows || shrinks) {
        found.add(
            new Candidate(box.host().depth(), box.from(), end.offset(), box.box().embedding()));
      }
    }
    Ranking ranking = new Ranking(hostInput);
    // Text that is given back must parse in the host, and so must the token after it.
    ranking.enter(found, before, Prefix.tokensFrom(box.to(), box.host(), hostInput).start(0));
    List<Candidate> best = ranking.best();
    return new Verdict(best, box.from(), Math.max(recogniser.readTo(), ranking.readTo()));
  }
}
