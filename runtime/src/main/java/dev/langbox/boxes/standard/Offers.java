package dev.langbox.boxes.standard;

import dev.langbox.boxes.Candidate;
import dev.langbox.boxes.Watch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the fits that are worth showing to the user. */
final class Offers {
  private static final int MAX_OFFERS = 4;

  private Offers() {}

  /** Offers the best few of a tie, none of which is made. */
  static Watch tie(List<Fit> tied) {
    return of(tied, false);
  }

  /** Returns the offer of the best few alternatives to a step's box, if it has any. */
  static @Nullable Watch rivals(Reading.Step step) {
    List<Fit> others =
        step.rivals().stream()
            .filter(fit -> !fit.candidate().isSameChoice(step.best().candidate()))
            .toList();
    return others.isEmpty() ? null : of(others, true);
  }

  private static Watch of(List<Fit> fits, boolean rivalsABox) {
    List<Candidate> offered = new ArrayList<>();
    int from = Integer.MAX_VALUE;
    int to = 0;
    for (Fit fit : fits) {
      Candidate candidate = fit.candidate();
      if (offered.size() < MAX_OFFERS && offered.stream().noneMatch(candidate::isSameChoice)) {
        offered.add(candidate);
        from = Math.min(from, candidate.from());
        to = Math.max(to, Math.max(fit.readTo(), candidate.to()));
      }
    }
    return Watch.offering(offered, from, to, rivalsABox);
  }
}
