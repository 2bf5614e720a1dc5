package dev.langbox.boxes;

import dev.langbox.document.Site;
import dev.langbox.parse.Input;
import dev.langbox.parse.Tokens;
import dev.langbox.table.Embedding;
import dev.langbox.table.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Gathers the heuristics' candidates for one error: the paper's "all" heuristic (section 4.3). */
final class Candidates {
  private final Settings settings;
  private final List<Embedding> embeddings;
  private final History history;

  Candidates(Settings settings, List<Embedding> embeddings, History history) {
    this.settings = settings;
    this.embeddings = embeddings;
    this.history = history;
  }

  Verdict find(Trouble trouble) {
    Site site = trouble.site();
    Input input = trouble.input();
    NavigableSet<Integer> points = new TreeSet<>();
    for (CandidatesHeuristic heuristic : settings.heuristics()) {
      heuristic.findStarts(trouble, points::add);
    }
    Ranking ranking = new Ranking(input);
    int readFrom = Math.max(site.from(), input.text().startOfLineAt(trouble.offset()));
    int readTo = trouble.offset() + 1;
    for (int point : points.subSet(site.from(), true, trouble.offset(), true)) {
      int start = site.boxAround(point) == null ? startAfter(point, trouble) : -1;
      for (Embedding embedding : embeddings) {
        if (start >= 0
            && embedding.host() == input.grammar()
            && !history.refuses(start, embedding.language())) {
          int read = enter(trouble, point, start, embedding, ranking);
          readFrom = read > 0 ? Math.min(readFrom, start) : readFrom;
          readTo = Math.max(readTo, read);
        }
      }
    }
    List<Candidate> best = ranking.best();
    return new Verdict(best, readFrom, Math.max(readTo, ranking.readTo()));
  }

  /**
   * Returns the start of the next token, or -1 if that is a box, which only resizing may change.
   */
  private static int startAfter(int point, Trouble trouble) {
    Tokens tokens = Prefix.tokensFrom(point, trouble.site(), trouble.input());
    boolean isBox = trouble.input().grammar().role(tokens.terminal(0)) == Symbol.Role.BOX;
    return isBox || tokens.isLayout(0) ? -1 : tokens.start(0);
  }

  /** Enters the candidates with one start and language, and returns how far that read. */
  private int enter(Trouble trouble, int point, int start, Embedding embedding, Ranking ranking) {
    Site site = trouble.site();
    // Most tokens start nothing in the inner language, which is cheaper to learn than the stack.
    Recogniser recogniser = Recogniser.from(start, embedding, site, trouble.input());
    Prefix prefix = recogniser.ends().isEmpty() ? null : Prefix.at(point, site, trouble.input());
    if (prefix != null && prefix.parser().accepts(embedding.terminal())) {
      List<Candidate> found = new ArrayList<>();
      for (Recogniser.End end : recogniser.ends()) {
        if (mayEnd(start, end, site)) {
          found.add(new Candidate(site.depth(), start, end.offset(), embedding));
        }
      }
      ranking.enter(found, prefix, trouble.offset());
    }
    return recogniser.readTo();
  }

  /** Whether a box may reach as far as an end: not into another box, nor onto text that is old. */
  boolean mayEnd(int start, Recogniser.End end, Site host) {
    Ages ages = history.ages();
    return host.boxAround(end.offset()) == null
        && (!settings.limitsOldTokens()
            || ages.newestIn(end.tokenStart(), end.offset()) >= ages.newestIn(start, start + 1));
  }
}
