package dev.langbox.evaluation.habits;

import java.util.Locale;
import java.util.Random;

/** A way of editing. The module's README defines each. */
public enum Habit {
  PAIRED(TrialSet.PAPER),
  BURSTS(TrialSet.PAPER),
  REVISITED(TrialSet.PAPER),
  PIECES(TrialSet.PAPER),
  MENDED(TrialSet.PAPER),
  REVERTED(TrialSet.PAPER),
  PAUSED(TrialSet.LINE),
  PAUSED_OUTER(TrialSet.PLAIN),
  BROKEN(TrialSet.PAPER),
  UNENDED(TrialSet.PAPER),
  OUTER_SLIP(TrialSet.PLAIN),
  LIVE(TrialSet.PAPER),
  LIVE_LINE(TrialSet.LINE);

  private final TrialSet set;

  Habit(TrialSet set) {
    this.set = set;
  }

  public TrialSet set() {
    return set;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether the habit ends in valid text, so that any error left is false. */
  public boolean endsValid() {
    return switch (this) {
      case PAIRED, BURSTS, REVISITED, PIECES, MENDED, REVERTED, PAUSED, PAUSED_OUTER -> true;
      case BROKEN, UNENDED, OUTER_SLIP, LIVE, LIVE_LINE -> false;
    };
  }

  Score play(Site site, Random random) {
    // A fragment that the outer language accepts needs no box.
    if (set != TrialSet.PLAIN && site.firstForeignOffset() < 0) {
      return new Score();
    }
    return switch (this) {
      case PAIRED -> EntryHabits.paired(site);
      case BURSTS -> EntryHabits.bursts(site, random);
      case REVISITED -> EntryHabits.revisited(site, random);
      case PIECES -> EntryHabits.pieces(site, random);
      case MENDED -> EntryHabits.mended(site, random);
      case REVERTED -> LeavingHabits.reverted(site);
      case PAUSED -> LeavingHabits.paused(site, random);
      case PAUSED_OUTER -> LeavingHabits.pausedOuter(site, random);
      case BROKEN -> SlipHabits.broken(site, random);
      case UNENDED -> SlipHabits.unended(site);
      case OUTER_SLIP -> SlipHabits.outerSlip(site, random);
      case LIVE -> LiveHabits.live(site);
      case LIVE_LINE -> LiveHabits.liveLine(site);
    };
  }
}
