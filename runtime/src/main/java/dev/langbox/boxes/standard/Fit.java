package dev.langbox.boxes.standard;

import dev.langbox.boxes.Candidate;
import dev.langbox.boxes.Prefix;
import dev.langbox.parse.Input;
import java.util.Comparator;

/**
 * A candidate, with how far the host's parser gets after it and the evidence that breaks ties.
 *
 * @param after the host's parser just after the box
 * @param readTo how far the recogniser read
 * @param cost how many boxes it adds, or 0 where they are wanted anyway
 * @param misfit how badly it matches what was typed, from 0 if it is just that
 * @param isPresent whether a box of its language starts there already
 * @param takesALinesFirstWord whether it ends on a word that could as well start the host's next
 *     statement
 */
record Fit(
    Candidate candidate,
    Prefix after,
    Walk walk,
    int readTo,
    int cost,
    int misfit,
    boolean isPresent,
    boolean startsLine,
    boolean takesALinesFirstWord) {
  private static final Comparator<Fit> BY_EVIDENCE =
      Comparator.comparingInt((Fit fit) -> -fit.walk.error())
          .thenComparingInt(Fit::cost)
          .thenComparingInt(Fit::misfit);

  /**
   * The best first. Where the evidence is even, a box takes a whole expression, but not the whole
   * of a statement, and leaves the rest of a list to its host. One inside another takes as little
   * as will do.
   */
  static final Comparator<Fit> ORDER =
      BY_EVIDENCE
          .thenComparing(fit -> !fit.isPresent)
          .thenComparing(Fit::startsLine)
          .thenComparingInt(fit -> fit.isNested() ? -fit.candidate.from() : fit.candidate.from())
          .thenComparing(fit -> !fit.walk.continuesList())
          .thenComparing(Fit::takesALinesFirstWord)
          .thenComparingInt(
              fit ->
                  fit.isNested() || fit.walk.continuesList()
                      ? fit.candidate.to()
                      : -fit.candidate.to());

  private boolean isNested() {
    return candidate.depth() > 0;
  }

  /** Whether the host gets as far if the box is left empty: then it only lacks something there. */
  boolean isMereHole(Input input) {
    return Walk.trial(after.endingAt(candidate.from()), input, walk.focus()).error()
        >= walk.error();
  }

  /** Whether only the language tells another fit from this one. */
  boolean differsInLanguageOnly(Fit other) {
    return isEvenWith(other) && candidate.to() == other.candidate.to();
  }

  /** Whether another fit means something else, and no evidence says which is meant. */
  boolean isTiedWith(Fit other) {
    return differsInLanguageOnly(other)
        || (!isNested()
            && isEvenWith(other)
            && walk.continuesList()
            && other.candidate.to() > candidate.to());
  }

  private boolean isEvenWith(Fit other) {
    return BY_EVIDENCE.compare(this, other) == 0
        && candidate.from() == other.candidate.from()
        && !candidate.isSameChoice(other.candidate);
  }
}
