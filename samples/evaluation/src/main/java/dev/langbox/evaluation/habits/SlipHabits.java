package dev.langbox.evaluation.habits;

import dev.langbox.Snapshot;
import dev.langbox.evaluation.corpus.Span;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Habits that open a text with a token lost. A loss that leaves no error is not a chance. */
final class SlipHabits {
  /** So many characters of inner text come before a slip, so that its language is plain. */
  private static final int FOREIGN_CHARACTERS_BEFORE_SLIP = 10;

  private static final int FEWEST_TOKENS_UNENDED = 6;
  private static final int OUTER_SLIPS = 10;
  private static final Pattern SEMICOLON_AT_LINE_END = Pattern.compile(" *;(?= *\n)");

  private SlipHabits() {}

  static Score broken(Site site, Random random) {
    Optional<Span> picked =
        Tokens.pickLate(site.tokens(), random)
            .filter(
                token ->
                    token.from() >= site.firstForeignOffset() + FOREIGN_CHARACTERS_BEFORE_SLIP);
    if (picked.isEmpty() || !site.opensExactly()) {
      return new Score();
    }
    Span lost = picked.get();
    Snapshot<?> state = site.openWithout(lost).snapshot();
    if (state.errors().isEmpty()) {
      return new Score();
    }
    int end = site.to() - lost.length();
    return Score.of(
        state,
        site.hasOneBox(state, site.from() + lost.from(), end)
            && state.errors().size() == 1
            && state.errors().get(0).from() <= end + 1);
  }

  static Score unended(Site site) {
    String text = site.trial().finishedText();
    Matcher semicolon = SEMICOLON_AT_LINE_END.matcher(text).region(site.to(), text.length());
    if (!semicolon.lookingAt()
        || site.tokens().size() < FEWEST_TOKENS_UNENDED
        || !site.opensExactly()) {
      return new Score();
    }
    Snapshot<?> state =
        site.open(new Span(site.to(), semicolon.end()).removedFrom(text)).snapshot();
    if (state.errors().isEmpty()) {
      return new Score();
    }
    return Score.of(
        state, site.hasOneBox(state, site.to(), site.to()) && state.errors().size() == 1);
  }

  static Score outerSlip(Site site, Random random) {
    String code = site.trial().before();
    List<Span> tokens = Tokens.split(code);
    Score score = new Score();
    for (int i = 0; i < OUTER_SLIPS; i++) {
      Span lost = tokens.get(random.nextInt(tokens.size()));
      Snapshot<?> state = site.open(site.head() + lost.removedFrom(code) + site.tail()).snapshot();
      if (!state.errors().isEmpty()) {
        score.add(state, state.boxes().isEmpty());
      }
    }
    return score;
  }
}
