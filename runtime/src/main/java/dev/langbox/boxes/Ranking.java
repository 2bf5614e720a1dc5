package dev.langbox.boxes;

import dev.langbox.lex.LexerState;
import dev.langbox.parse.Input;
import dev.langbox.parse.Lockstep;
import dev.langbox.parse.Tokens;
import dev.langbox.table.Tables;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps the candidates that fit what follows them (section 4.3): first a filter on the next token,
 * then a race to the maximal parse point. The text after each is lexed afresh from its end.
 */
final class Ranking {
  /** The maximal parse point lies this many tokens past the longest candidate. */
  private static final int TOKENS_PAST_LONGEST = 10;

  /** A list that both languages accept has an end at each element; racing all is quadratic. */
  private static final int MAX_ENDS_A_START = 16;

  private final Input input;
  private final List<Entrant> entrants = new ArrayList<>();
  private int readTo;

  private record Entrant(Candidate candidate, Prefix prefix, LexerState afterBox) {}

  Ranking(Input input) {
    this.input = input;
  }

  /**
   * Enters each candidate that the host's parser takes, with the token after it and every token
   * that starts up to {@code mustPass}.
   *
   * @param candidates of one start and language, the shortest first
   */
  void enter(List<Candidate> candidates, Prefix prefix, int mustPass) {
    LexerState afterBox = prefix.tokens(input).stateAfterBoxInstead();
    int raced = 0;
    for (int i = candidates.size() - 1; i >= 0 && raced < MAX_ENDS_A_START; i--) {
      Entrant entrant = new Entrant(candidates.get(i), prefix, afterBox);
      if (race(entrant, 1, 0).passed()) {
        raced++;
        if (race(entrant, 1, mustPass + 1).passed()) {
          entrants.add(entrant);
        }
      }
    }
  }

  /** Returns the candidates that are equally good, and better than the rest. */
  List<Candidate> best() {
    int longest = 0;
    for (Entrant entrant : entrants) {
      longest = Math.max(longest, entrant.candidate.to());
    }
    int maximalParsePoint = 0;
    for (Entrant entrant : entrants) {
      if (entrant.candidate.to() == longest) {
        maximalParsePoint =
            Math.max(maximalParsePoint, race(entrant, TOKENS_PAST_LONGEST, 0).reached);
      }
    }
    List<Candidate> best = new ArrayList<>();
    for (Entrant entrant : entrants) {
      if (race(entrant, 1, maximalParsePoint).passed()
          && best.stream().noneMatch(entrant.candidate::isSameChoice)) {
        best.add(entrant.candidate);
      }
    }
    return best;
  }

  int readTo() {
    return readTo;
  }

  /** {@code reached} is the start of the first token that was not shifted. */
  private record Run(boolean passed, int reached) {}

  /** Parses after a candidate for at least some tokens, and all that start before an offset. */
  private Run race(Entrant entrant, int minimumTokens, int offset) {
    Lockstep parser = entrant.prefix.parser();
    if (!parser.feed(entrant.candidate.embedding().terminal())) {
      return new Run(false, entrant.candidate.from());
    }
    Tokens tokens = new Tokens(input, entrant.candidate.to(), entrant.afterBox);
    for (int count = 0; count < minimumTokens || tokens.start(0) < offset; count++) {
      readTo = Math.max(readTo, tokens.reachThrough(0));
      if (!parser.feed(tokens.terminal(0))) {
        return new Run(false, tokens.start(0));
      }
      if (tokens.terminal(0) == Tables.END) {
        return new Run(true, Integer.MAX_VALUE);
      }
      tokens.advance();
    }
    return new Run(true, tokens.start(0));
  }
}
