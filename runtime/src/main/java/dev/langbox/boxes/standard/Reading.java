package dev.langbox.boxes.standard;

import dev.langbox.boxes.Prefix;
import dev.langbox.boxes.Rules;
import dev.langbox.document.Site;
import dev.langbox.parse.RecreatedStack;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A way to parse a zone from some point on, with as few boxes as will do. At each error it takes
 * the box after which the host's parser gets furthest, so a zone that is valid has none.
 */
final class Reading {
  private final Zone zone;
  private final Rules rules;
  private final Site tree;
  private final List<Step> steps = new ArrayList<>();
  private final int pauseAt;
  private Stops stops;
  private Walk walk;
  private int unfinishedFrom = Integer.MAX_VALUE;

  /** A box, and the candidates that got as far, the best first. */
  record Step(Fit best, List<Fit> rivals) {
    /** Returns the best and those that are tied with it. */
    List<Fit> tied() {
      return Stream.concat(Stream.of(best), rivals.stream().filter(best::isTiedWith)).toList();
    }
  }

  /**
   * Reads on from an anchor. The entries of its stack may start a box too.
   *
   * @param tree the layer as it is now, with its loose boxes
   * @param pauseAt past this offset it stops as soon as the text reads well, short of the focus
   */
  Reading(Zone zone, Rules rules, Prefix anchor, Site tree, int pauseAt) {
    this.pauseAt = Math.min(pauseAt, zone.focus());
    this.zone = zone;
    this.rules = rules;
    this.tree = tree;
    stops = new Stops(zone, rules);
    walk = Walk.of(anchor, zone.input(), this.pauseAt, stops);
    while (!endsWell()) {
      Race race = race(anchor);
      List<Fit> fits = race.ranked();
      if (!fits.isEmpty()) {
        take(fits, race.reachesFocus());
      } else if (stops.halt() != null) {
        walk.resume(stops);
      } else {
        rules.tracer().note(walk.error(), walk.error(), "", "no box gets past the error here");
        return;
      }
    }
  }

  private Race race(Prefix anchor) {
    Race race = new Race(zone, rules, new Nesting(rules), walk.error());
    Stops.Stop halt = stops.halt();
    if (halt != null) {
      race.tryEager(halt.prefix);
    } else {
      if (steps.isEmpty()) {
        tryEarlierLines(anchor, race);
      }
      for (Stops.Stop stop : stops.likely()) {
        race.tryStop(stop);
      }
    }
    unfinishedFrom = Math.min(unfinishedFrom, race.unfinishedFrom());
    return race;
  }

  private void take(List<Fit> fits, boolean wereWalkedToFocus) {
    Fit best = fits.get(0);
    List<Fit> rivals = new ArrayList<>();
    for (Fit fit : fits.subList(1, fits.size())) {
      rules.tracer().note(fit.candidate(), "passed over: another fits better");
      if (fit.walk().error() == best.walk().error()) {
        rivals.add(fit);
      }
    }
    steps.add(new Step(best, rivals));
    stops = new Stops(zone, rules);
    boolean isDone =
        wereWalkedToFocus && best.walk().rejoins() && !rules.hasEagerStarts(zone.input().grammar());
    walk = isDone ? best.walk() : Walk.of(best.after(), zone.input(), pauseAt, stops);
  }

  /** Tries the start of typing and the entries of the stack, where they lie before the anchor. */
  private void tryEarlierLines(Prefix anchor, Race race) {
    List<RecreatedStack.Entry> entries = anchor.entries();
    int typed = zone.typed().from();
    int previous = -1;
    for (RecreatedStack.Entry entry :
        entries.subList(Math.max(0, entries.size() - Stops.ENTRIES_BACK), entries.size())) {
      if (entry.start() > previous && entry.start() != typed) {
        tryEarlier(entry.start(), anchor.offset(), race);
      }
      previous = entry.start();
    }
    tryEarlier(typed, anchor.offset(), race);
  }

  /** Such a box has to reach the anchor, which is cheaper to learn than the stack at its start. */
  private void tryEarlier(int start, int anchor, Race race) {
    if (start < anchor
        && tree.boxHolding(start, start + 1) == null
        && race.readsPast(start, anchor)) {
      Prefix prefix = Prefix.before(start, tree, zone.input().with(tree.boxes()));
      if (prefix != null) {
        race.tryStart(prefix, start);
      }
    }
  }

  /** Whether it has rejoined the text, or paused after a sure box, rather than met an error. */
  boolean endsWell() {
    Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    return walk.rejoins()
        || (pauseAt < zone.focus()
            && last != null
            && last.best.candidate().to() > pauseAt
            && last.best.walk().gotClear()
            && last.tied().size() == 1);
  }

  List<Step> steps() {
    return steps;
  }

  /** Returns the host's parse after the last box. */
  Walk walk() {
    return walk;
  }

  /** Returns the first start from which an inner language read past the focus, if any did. */
  int unfinishedFrom() {
    return unfinishedFrom;
  }
}
