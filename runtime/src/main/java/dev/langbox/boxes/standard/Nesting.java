package dev.langbox.boxes.standard;

import dev.langbox.boxes.Recogniser;
import dev.langbox.boxes.Recognitions;
import dev.langbox.boxes.Rules;
import dev.langbox.document.Limits;
import dev.langbox.document.Site;
import dev.langbox.parse.Input;
import dev.langbox.table.Embedding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Recognises inner text that needs boxes of its own, for the races round one error. */
final class Nesting {
  /** Boxes are found this deep at a time. Edits inside them can go deeper. */
  private static final int MAX_DEPTH = 6;

  /** Languages that nest in each other could otherwise try every start within every other. */
  private static final int MAX_RACES = 200;

  /** Reading this much again costs less than recreating a stack, if it has to be read at all. */
  private static final int LONG_BOX = 1000;

  private final Rules rules;
  private final Map<Recognitions.Place, Recogniser> known = new HashMap<>();
  private int racesLeft = MAX_RACES;
  private int depth;

  Nesting(Rules rules) {
    this.rules = rules;
  }

  Recogniser recognise(int start, Embedding embedding, Zone host) {
    Recognitions.Place place = new Recognitions.Place(start, embedding);
    Recogniser recogniser = known.get(place);
    if (recogniser == null) {
      Input input = host.inputToRecognise();
      int horizon = rules.allowance().horizon(start);
      // Nesting changes a recogniser, so only one that has none can serve the next edit.
      recogniser =
          horizon < Integer.MAX_VALUE || rules.hosts(embedding.inner().grammar())
              ? nest(Recogniser.from(start, embedding, input, horizon), host)
              : rules.recognitions().recognise(start, embedding, input);
      rules.allowance().charge(recogniser.length());
      known.put(place, recogniser);
    }
    return recogniser;
  }

  Recogniser resume(Site box, Zone host) {
    // Any other box resumes from its own stack instead.
    if (box.to() - box.from() <= LONG_BOX && box.boxes().size() == 0) {
      return recognise(box.from(), box.box().embedding(), host);
    }
    return nest(Recogniser.resuming(box, host.inputToRecognise(), host.focus() > box.to()), host);
  }

  /** Takes a recogniser past each token that stops it, for as long as a box will do that. */
  private Recogniser nest(Recogniser recogniser, Zone host) {
    if (!rules.hosts(recogniser.input().grammar())) {
      return recogniser;
    }
    depth++;
    Zone zone = host.inside(recogniser.input());
    while (depth < MAX_DEPTH
        && zone.depth() < Limits.MAX_BOX_DEPTH
        && racesLeft > 0
        && recogniser.isStuck()) {
      racesLeft--;
      Stops stops = new Stops(zone, rules);
      Walk walk = Walk.of(recogniser.lastStart(), zone.input(), Integer.MAX_VALUE, stops);
      Race race = new Race(zone, rules, this, walk.error());
      stops.likely().forEach(race::tryStop);
      recogniser.alsoRead(race.readTo(), race.endsUnfinished());
      List<Fit> fits = race.ranked();
      if (fits.isEmpty()) {
        break;
      }
      // A race that a box wins has paid for itself, so long inner text may hold any number.
      racesLeft += depth == 1 ? 1 : 0;
      recogniser.goOnAfter(fits.get(0).candidate(), fits.get(0).after());
    }
    depth--;
    return recogniser;
  }
}
