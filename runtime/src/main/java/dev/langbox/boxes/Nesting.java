package dev.langbox.boxes;

import dev.langbox.document.Site;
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

  private final Rules rules;
  private final Map<Place, Recogniser> known = new HashMap<>();
  private int racesLeft = MAX_RACES;
  private int depth;

  private record Place(int start, int embedding) {}

  Nesting(Rules rules) {
    this.rules = rules;
  }

  Recogniser recognise(int start, Embedding embedding, Zone host) {
    if (!rules.hosts(embedding.inner().grammar())) {
      return Recogniser.from(start, embedding, host.input());
    }
    Place place = new Place(start, rules.embeddings().indexOf(embedding));
    Recogniser recogniser = known.get(place);
    if (recogniser == null) {
      recogniser = nest(Recogniser.from(start, embedding, host.input()), host);
      known.put(place, recogniser);
    }
    return recogniser;
  }

  Recogniser resume(Site box, Zone host) {
    Recogniser recogniser = Recogniser.resuming(box, host.input(), host.focus() > box.to());
    return rules.hosts(box.layer().grammar()) ? nest(recogniser, host) : recogniser;
  }

  /** Takes a recogniser past each token that stops it, for as long as a box will do that. */
  private Recogniser nest(Recogniser recogniser, Zone host) {
    depth++;
    Zone zone = host.inside(recogniser.input());
    while (depth < MAX_DEPTH && racesLeft > 0 && recogniser.stoppedAt() < zone.input().to()) {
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
