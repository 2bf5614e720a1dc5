package dev.langbox.parse;

import dev.langbox.lex.LexerState;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import dev.langbox.tree.Fault;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Repairs one syntax error by a cheapest-first search over insertions and deletions, after CPCT+
 * (Diekmann and Tratt, "Don't Panic!", ECOOP 2020). It departs from that in three ways, to fit in a
 * keystroke: a repair touches one place, which may lie before the error; only its first insertion
 * is a free choice, and the rest finish what is open; and it is scored by the tokens that then
 * parse, less its cost. The search is bounded in steps, and ties go to the earlier attempt.
 */
final class Recovery {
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

  /** How many open constructs' symbols skipping may put in, to reach one that takes a token. */
  private static final int MAX_FINISHED = 16;

  /** A message lists the tokens that would do, if there are no more than this. */
  private static final int MAX_OPTIONS = 4;

  private final Input input;
  private final Tokens tokens;
  private final ParseStack stack;
  private final Stacks stacks;
  private final Lockstep lockstep;
  private final RepairSites sites;
  private final PriorityQueue<Attempt> queue = new PriorityQueue<>();
  private int attemptsQueued;
  private int lastTokenRead;

  /** Before token {@code site}: put in {@code insertion}, and skip {@code deleted} tokens. */
  private record Attempt(int site, Insertion insertion, int deleted, int cost, int order)
      implements Comparable<Attempt> {
    @Override
    public int compareTo(Attempt other) {
      return cost != other.cost
          ? Integer.compare(cost, other.cost)
          : Integer.compare(order, other.order);
    }
  }

  Recovery(Input input, Tokens tokens, ParseStack stack, Stacks stacks, Lockstep lockstep) {
    this.input = input;
    this.tokens = tokens;
    this.stack = stack;
    this.stacks = stacks;
    this.lockstep = lockstep;
    sites = new RepairSites(input, tokens, stack.trail());
    lastTokenRead = sites.errorToken();
  }

  /** Chooses a repair, rewinds the stack to its place, and drops the tokens that it skips. */
  Repair repair(ParseStack.Evidence detection) {
    stack.lendTo(stacks);
    int error = sites.errorToken();
    Insertion atError = Insertion.on(stack.preview(tokens.from(error), stacks).stack());
    offer(error, atError, 0, 0);
    if (sites.lineStartToken() >= 0) {
      offerAtLineStart(sites.lineStartToken());
    }
    if (error > 0 && error - 1 != sites.lineStartToken()) {
      offer(
          error - 1,
          Insertion.on(stack.preview(tokens.from(error - 1), stacks).stack()),
          0,
          BACKING_UP);
    }
    Attempt found = search();
    Attempt best = found != null ? found : skipping(atError);

    int from = tokens.from(best.site);
    Fault fault = describe(best, from);
    ParseStack.Evidence evidence =
        stack.rewind(from, detection.and(tokens.reachThrough(lastTokenRead), stacks.lowestRead()));
    drop(best.site);
    LexerState beforeSkipped = tokens.state();
    drop(best.deleted);
    return new Repair(fault, best.insertion, evidence, from - sites.readFrom(), beforeSkipped);
  }

  private void drop(int count) {
    for (int token = 0; token < count; token++) {
      tokens.advance();
    }
  }

  private void offer(int site, Insertion insertion, int deleted, int cost) {
    if (cost < HORIZON) {
      queue.add(new Attempt(site, insertion, deleted, cost, attemptsQueued++));
    }
  }

  private void offerAtLineStart(int site) {
    RecreatedStack before = stack.preview(tokens.from(site), stacks);
    Insertion nothing = Insertion.on(before.stack());
    if (site != sites.errorToken()) {
      offer(site, nothing, 0, BACKING_UP);
    }
    int lineStart = sites.closedLineStart(tokens);
    if (lineStart < 0) {
      return;
    }
    int older =
        Math.min(
            stack.entryBefore(lineStart), stacks.depth(before.stack()) - before.entries().size());
    for (RecreatedStack.Entry entry : before.entries()) {
      older += entry.start() < lineStart ? 1 : 0;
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

  private @Nullable Attempt search() {
    Attempt best = null;
    int bestScore = Integer.MIN_VALUE;
    int maxCost = HORIZON;
    boolean freeInsertionsOffered = false;
    for (int tried = 0; tried < MAX_ATTEMPTS && !queue.isEmpty(); tried++) {
      if (!freeInsertionsOffered
          && queue.element().cost >= FREE_INSERTION
          && maxCost > FREE_INSERTION) {
        freeInsertionsOffered = true;
        for (Insertion insertion : freeInsertions(sites.errorToken())) {
          offer(sites.errorToken(), insertion, 0, FREE_INSERTION);
        }
      }
      Attempt attempt = queue.remove();
      if (attempt.cost >= maxCost) {
        break;
      }
      int parsed = attempt.insertion.isEmpty() && attempt.deleted == 0 ? 0 : progress(attempt);
      if (parsed > 0 && parsed - attempt.cost > bestScore) {
        best = attempt;
        bestScore = parsed - attempt.cost;
        maxCost =
            Math.min(
                HORIZON - bestScore, parsed >= SOUND ? attempt.cost + MAX_EXTRA_COST + 1 : maxCost);
      }
      extend(attempt, maxCost);
    }
    return best;
  }

  private void extend(Attempt attempt, int maxCost) {
    Insertion longer =
        attempt.deleted == 0 && attempt.cost + FINISHING < maxCost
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

  /** Returns every token that could come next, those that finish the most first. */
  private List<Insertion> freeInsertions(int site) {
    Insertion nothing = Insertion.on(stack.preview(tokens.from(site), stacks).stack());
    List<Insertion> insertions = new ArrayList<>();
    for (int terminal = Tables.INVALID + 1;
        terminal < input.grammar().tables().terminalCount();
        terminal++) {
      Insertion insertion =
          input.grammar().role(terminal) == Symbol.Role.TOKEN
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
          return new Attempt(error, prefixes.get(i), token - error, 0, 0);
        }
      }
      refused.set(read(token));
    }
    Insertion all = nothing;
    for (Insertion next = all; next != null; next = next.finishing(stacks)) {
      all = next;
    }
    return new Attempt(error, all, token - error, 0, 0);
  }

  private int read(int token) {
    lastTokenRead = Math.max(lastTokenRead, token);
    return tokens.terminal(token);
  }

  private Fault describe(Attempt attempt, int from) {
    List<Integer> expected = new ArrayList<>();
    for (Insertion step : attempt.insertion.steps()) {
      if (!step.isReduction() && input.grammar().symbol(step.symbol()).shortestLength() > 0) {
        expected.add(step.symbol());
      }
    }
    if (attempt.insertion.isEmpty()) {
      expected = options(attempt);
    }
    int skippedFrom = attempt.deleted == 0 ? from : tokens.start(attempt.site);
    int skippedTo = tokens.from(attempt.site + attempt.deleted);
    int detectedAt = tokens.start(sites.errorToken());
    return new Fault(
        skippedFrom - from,
        skippedTo - from,
        detectedAt - from,
        !attempt.insertion.isEmpty(),
        List.copyOf(expected));
  }

  /** Returns the few tokens that could stand at a deletion, or else what would finish the text. */
  private List<Integer> options(Attempt attempt) {
    Insertion finishing = attempt.insertion.finishing(stacks);
    List<Integer> options = new ArrayList<>();
    for (Insertion insertion : freeInsertions(attempt.site)) {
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
