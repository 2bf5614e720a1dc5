package dev.langbox.generator.report;

import dev.langbox.dsl.model.Flag;
import dev.langbox.dsl.model.Term;
import dev.langbox.generator.support.Conditions;
import dev.langbox.generator.support.TokenNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Turns the terms of one grammar into tracks.
 *
 * @param grammarId what the ids of its rules and tokens start with
 */
record Railroads(String grammarId) {
  Track trackOf(Term term) {
    return trackOf(term, false);
  }

  /** A separator lies on a loop's way back, so it is read from right to left. */
  private Track trackOf(Term term, boolean backwards) {
    if (term instanceof Term.TokenRef token) {
      return TokenNames.isLiteral(token.name())
          ? stop("literal", token.label(), TokenNames.written(token.name()), "")
          : stop("token", token.label(), token.name(), grammarId + "." + token.name());
    } else if (term instanceof Term.RuleRef rule) {
      return stop(
          "rule",
          rule.label(),
          rule.name() + Flag.written(rule.flags()),
          grammarId + "." + rule.name());
    } else if (term instanceof Term.Conditional conditional) {
      List<Track> parts = new ArrayList<>(List.of(trackOf(conditional.body(), backwards)));
      parts.add(
          backwards ? 1 : 0,
          stop("condition", "", Conditions.written(conditional.condition()), ""));
      return Track.Series.of(parts);
    } else if (term instanceof Term.Sequence sequence) {
      List<Track> parts = new ArrayList<>();
      for (Track part : tracksOf(sequence.parts(), backwards)) {
        // An inline rule leaves a sequence in a sequence, and rows can only break in the outer.
        parts.addAll(
            part instanceof Track.Series series && !backwards ? series.parts() : List.of(part));
      }
      if (backwards) {
        Collections.reverse(parts);
      }
      return Track.Series.of(parts);
    } else if (term instanceof Term.Choice choice) {
      return Track.Fork.of(tracksOf(choice.options(), backwards));
    } else if (term instanceof Term.Maybe maybe) {
      List<Term> options =
          maybe.body() instanceof Term.Choice choice ? choice.options() : List.of(maybe.body());
      List<Track> tracks = new ArrayList<>(List.of(Track.plain()));
      tracks.addAll(tracksOf(options, backwards));
      return Track.Fork.of(tracks);
    }
    Term.Repeat repeat = (Term.Repeat) term;
    return Track.Loop.of(
        trackOf(repeat.element(), backwards),
        repeat.separator().map(separator -> trackOf(separator, !backwards)).orElse(Track.plain()));
  }

  private List<Track> tracksOf(List<Term> terms, boolean backwards) {
    return terms.stream().map(term -> trackOf(term, backwards)).toList();
  }

  private static Track stop(String kind, String label, String text, String target) {
    return new Track.Stop(new Station(kind, label.isEmpty() ? "" : label + ":", text, target));
  }
}
