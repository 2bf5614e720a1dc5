package dev.langbox.parse;

import dev.langbox.table.Grammar;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import dev.langbox.tree.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans the repair of one syntax error by a cheapest-first search over insertions and deletions,
 * after CPCT+ (Diekmann and Tratt, "Don't Panic!", ECOOP 2020). It departs from that in three ways,
 * to fit in a keystroke: a repair touches one place, which may lie before the error; only its first
 * insertion is a free choice, and the rest finish what is open; and it is scored by the tokens that
 * then parse, less its cost. The search is bounded in steps, and ties go to the earlier attempt.
 */
final class RepairSearch {
  /** A repair that parses this many tokens from the error on cannot be bettered by parsing more. */
  private static final int HORIZON = 20;

  // Costs, in tokens parsed. Later deletions cost more, so that two errors a statement apart are
  // not mended by deleting the statement between them.
  private static final int BACKING_UP = 1;
  private static final int CLOSING_A_LINE = 1;
  private static final int FINISHING = 2;
  private static final int FIRST_DELETION = 3;
  private static final int FREE_INSERTION = 4;
  private static final int LATER_DELETION = 5;

  private static final int MAX_ATTEMPTS = 200;

  /** A repair that parses this many tokens is sound: what stops it is another error. */
  private static final int SOUND = 3;

  /** How much more than a sound repair a better one may cost. */
  private static final int MAX_EXTRA_COST = 4;

  /** And how much more than one that parses only a token or two, as in text of another language. */
  private static final int MAX_EXTRA_COST_UNSOUND = 8;

  /** How many open constructs' symbols skipping may put in, to reach one that takes a token. */
  private static final int MAX_FINISHED = 16;

  /** A message lists the tokens that would do, if there are no more than this. */
  private static final int MAX_OPTIONS = 4;

  /** Of the free insertions, only those that finish the most are finished further. */
  private static final int MAX_FINISHED_CHOICES = 4;

  private final Grammar grammar;
  private final Tokens tokens;
  private final Stacks stacks;
  private final Lockstep lockstep;
  private final RepairSites sites;
  private final Queue queue = new Queue();
  private int lastTokenRead;

  /** Before token {@code site}: put in {@code insertion}, and skip {@code deleted} tokens. */
  private static final class Attempt {
    final int site;
    final Insertion insertion;
    final int deleted;
    final int cost;
    boolean mayFinish = true;
    @Nullable Attempt next;

    Attempt(int site, Insertion insertion, int deleted, int cost) {
      this.site = site;
      this.insertion = insertion;
      this.deleted = deleted;
      this.cost = cost;
    }
  }

  /** Attempts by cost, and then in order. None is added that is cheaper than the last one taken. */
  private static final class Queue {
    private final @Nullable Attempt[] firsts = new Attempt[HORIZON];
    private final @Nullable Attempt[] lasts = new Attempt[HORIZON];

    void add(Attempt attempt) {
      Attempt last = lasts[attempt.cost];
      if (last == null || firsts[attempt.cost] == null) {
        firsts[attempt.cost] = attempt;
      } else {
        last.next = attempt;
      }
      lasts[attempt.cost] = attempt;
    }

    @Nullable Attempt poll(int cost) {
      Attempt first = firsts[cost];
      firsts[cost] = first == null ? null : first.next;
      return first;
    }
  }

  /**
   * The stacks at the places where a repair may be made, or {@link Stacks#EMPTY}.
   *
   * @param older how many entries are older than the line before, if that is to be closed, or else
   *     -1
   */
  record Starts(int atError, int atLineStart, int atPrevious, int older) {}

  /** A repair, apart from any offsets. The stacks of its insertion are no longer valid. */
  record Plan(
      int site,
      Insertion insertion,
      int deleted,
      Fault.Expectation expectation,
      List<Integer> expected) {}

  RepairSearch(Tokens tokens, RepairSites sites, Stacks stacks, Lockstep lockstep) {
    grammar = stacks.grammar();
    this.tokens = tokens;
    this.sites = sites;
    this.stacks = stacks;
    this.lockstep = lockstep;
    lastTokenRead = sites.errorToken();
  }

  /** Returns the terminals on which the plan rests. */
  int[] terminalsRead() {
    int[] terminals = new int[lastTokenRead + 1];
    Arrays.setAll(terminals, tokens::terminal);
    return terminals;
  }

  Plan plan(Starts starts) {
    Insertion atError = Insertion.on(starts.atError);
    offer(sites.errorToken(), atError, 0, 0);
    if (starts.atLineStart != Stacks.EMPTY) {
      offerAtLineStart(sites.lineStartToken(), Insertion.on(starts.atLineStart), starts.older);
    }
    if (starts.atPrevious != Stacks.EMPTY) {
      offer(sites.errorToken() - 1, Insertion.on(starts.atPrevious), 0, BACKING_UP);
    }
    Attempt found = search(atError);
    Attempt best = found != null ? found : skipping(atError);
    if (!best.insertion.isEmpty()) {
      return new Plan(
          best.site,
          best.insertion,
          best.deleted,
          Fault.Expectation.INSERTED,
          inserted(best.insertion));
    }
    boolean wasUnfinished =
        best.site + best.deleted == sites.errorToken() && lacksSomething(atError);
    return new Plan(
        best.site,
        best.insertion,
        best.deleted,
        wasUnfinished ? Fault.Expectation.AFTER_SKIPPED : Fault.Expectation.INSTEAD_OF_SKIPPED,
        options(wasUnfinished ? atError : best.insertion));
  }

  private void offer(int site, Insertion insertion, int deleted, int cost) {
    if (cost < HORIZON) {
      queue.add(new Attempt(site, insertion, deleted, cost));
    }
  }

  private void offerAtLineStart(int site, Insertion nothing, int older) {
    if (site != sites.errorToken()) {
      offer(site, nothing, 0, BACKING_UP);
    }
    if (older < 0) {
      return;
    }
    Insertion closing = nothing;
    Insertion next = closing.finishing(stacks);
    while (next != null && stacks.depth(next.stack()) - next.dot() >= older) {
      closing = next;
      next = closing.finishing(stacks);
    }
    if (!closing.isEmpty()) {
      offer(site, closing, 0, CLOSING_A_LINE);
    }
  }

  private @Nullable Attempt search(Insertion atError) {
    Attempt best = null;
    int bestScore = Integer.MIN_VALUE;
    int maxCost = HORIZON;
    int cost = 0;
    for (int tried = 0; tried < MAX_ATTEMPTS && cost < maxCost; ) {
      Attempt attempt = queue.poll(cost);
      if (attempt == null) {
        if (++cost == FREE_INSERTION && cost < maxCost) {
          offerFreeInsertions(atError);
        }
        continue;
      }
      tried++;
      int parsed = attempt.insertion.isEmpty() && attempt.deleted == 0 ? 0 : progress(attempt);
      if (parsed > 0 && parsed - attempt.cost > bestScore) {
        best = attempt;
        bestScore = parsed - attempt.cost;
        maxCost =
            Math.min(
                HORIZON - Math.max(bestScore, 0),
                attempt.cost + (parsed >= SOUND ? MAX_EXTRA_COST : MAX_EXTRA_COST_UNSOUND) + 1);
      }
      extend(attempt, maxCost);
    }
    return best;
  }

  private void offerFreeInsertions(Insertion atError) {
    int rank = 0;
    for (Insertion insertion : freeInsertions(atError, Integer.MAX_VALUE)) {
      Attempt attempt = new Attempt(sites.errorToken(), insertion, 0, FREE_INSERTION);
      attempt.mayFinish = rank++ < MAX_FINISHED_CHOICES;
      queue.add(attempt);
    }
  }

  private void extend(Attempt attempt, int maxCost) {
    Insertion longer =
        attempt.mayFinish && attempt.deleted == 0 && attempt.cost + FINISHING < maxCost
            ? attempt.insertion.finishing(stacks)
            : null;
    if (longer != null) {
      offer(attempt.site, longer, 0, attempt.cost + FINISHING);
    }
    int cost = attempt.cost + (attempt.deleted == 0 ? FIRST_DELETION : LATER_DELETION);
    if (cost < maxCost && read(attempt.site + attempt.deleted) != Tables.END) {
      offer(attempt.site, attempt.insertion, attempt.deleted + 1, cost);
    }
  }

  /** Returns up to so many tokens that could come next, those that finish the most first. */
  private List<Insertion> freeInsertions(Insertion nothing, int limit) {
    List<Insertion> insertions = new ArrayList<>();
    for (int terminal = Tables.INVALID + 1;
        terminal < grammar.tables().terminalCount() && insertions.size() < limit;
        terminal++) {
      Insertion insertion =
          grammar.role(terminal) == Symbol.Role.TOKEN
              ? nothing.plus(terminal, stacks, lockstep)
              : null;
      if (insertion != null) {
        insertions.add(insertion);
      }
    }
    insertions.sort(Comparator.comparingInt(insertion -> stacks.depth(insertion.stack())));
    return insertions;
  }

  /** Returns how far past the error an attempt parses, in tokens; 0 or less if it does not help. */
  private int progress(Attempt attempt) {
    int first = attempt.site + attempt.deleted;
    int token = first;
    lockstep.start(attempt.insertion.stack());
    while (token < sites.errorToken() + HORIZON && lockstep.feed(read(token))) {
      if (read(token++) == Tables.END) {
        return HORIZON;
      }
    }
    return token == first ? 0 : token - sites.errorToken();
  }

  /** Skips to the first token that some open construct can take. The end of the text always is. */
  private Attempt skipping(Insertion nothing) {
    int error = sites.errorToken();
    List<Insertion> prefixes = new ArrayList<>();
    for (Insertion next = nothing;
        next != null && prefixes.size() <= MAX_FINISHED;
        next = next.finishing(stacks)) {
      prefixes.add(next);
    }
    BitSet refused = new BitSet();
    int token = error;
    for (; read(token) != Tables.END; token++) {
      for (int i = token == error ? 1 : 0; i < prefixes.size() && !refused.get(read(token)); i++) {
        lockstep.start(prefixes.get(i).stack());
        if (lockstep.accepts(read(token))) {
          return new Attempt(error, prefixes.get(i), token - error, 0);
        }
      }
      refused.set(read(token));
    }
    Insertion all = nothing;
    for (Insertion next = all; next != null; next = next.finishing(stacks)) {
      all = next;
    }
    return new Attempt(error, all, token - error, 0);
  }

  private int read(int token) {
    lastTokenRead = Math.max(lastTokenRead, token);
    return tokens.terminal(token);
  }

  private List<Integer> inserted(Insertion insertion) {
    List<Integer> expected = new ArrayList<>();
    for (Insertion step : insertion.steps()) {
      if (!step.isReduction() && grammar.symbol(step.symbol()).shortestLength() > 0) {
        expected.add(step.symbol());
      }
    }
    return List.copyOf(expected);
  }

  /** Whether a rule, or one of a few tokens, has to come next. */
  private boolean lacksSomething(Insertion nothing) {
    Insertion finishing = nothing.finishing(stacks);
    return finishing != null
        && (finishing.symbol() >= grammar.tables().terminalCount()
            || freeInsertions(nothing, MAX_OPTIONS + 1).size() <= MAX_OPTIONS);
  }

  /** Returns the few tokens that could stand at a deletion, or else what would finish the text. */
  private List<Integer> options(Insertion nothing) {
    Insertion finishing = nothing.finishing(stacks);
    List<Integer> options = new ArrayList<>();
    for (Insertion insertion : freeInsertions(nothing, MAX_OPTIONS + 1)) {
      options.add(insertion.symbol());
    }
    if (finishing == null) {
      options.add(Tables.END);
    }
    return options.size() <= MAX_OPTIONS
        ? options
        : List.of(finishing == null ? Tables.END : finishing.symbol());
  }
}
