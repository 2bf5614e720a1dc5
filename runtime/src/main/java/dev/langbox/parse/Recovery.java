package dev.langbox.parse;

import dev.langbox.lex.LexerState;
import dev.langbox.tree.Fault;

/**
 * Repairs one syntax error: finds the places for it, has it planned or recalls the plan, and makes
 * it.
 */
final class Recovery {
  private final Input input;
  private final Tokens tokens;
  private final ParseStack stack;
  private final Stacks stacks;
  private final Lockstep lockstep;
  private final RepairSites sites;

  Recovery(Input input, Tokens tokens, ParseStack stack, Stacks stacks, Lockstep lockstep) {
    this.input = input;
    this.tokens = tokens;
    this.stack = stack;
    this.stacks = stacks;
    this.lockstep = lockstep;
    sites = new RepairSites(input, tokens, stack.trail());
  }

  /** Chooses a repair, rewinds the stack to its place, and drops the tokens that it skips. */
  Repair repair(ParseStack.Evidence detection) {
    stack.lendTo(stacks);
    int error = sites.errorToken();
    RepairSearch.Starts starts = starts();
    long key = hash(starts);
    Workbench.Remembered known = input.work().recall(key, tokens);
    if (known == null) {
      RepairSearch search = new RepairSearch(tokens, sites, stacks, lockstep);
      RepairSearch.Plan plan = search.plan(starts);
      known = new Workbench.Remembered(key, search.terminalsRead(), stacks.lowestRead(), plan);
      input.work().remember(known);
    }
    RepairSearch.Plan best = known.plan();
    int from = tokens.from(best.site());
    int skippedFrom = best.deleted() == 0 ? from : tokens.start(best.site());
    Fault fault =
        new Fault(
            skippedFrom - from,
            tokens.from(best.site() + best.deleted()) - from,
            tokens.start(error) - from,
            best.expectation(),
            best.expected());
    ParseStack.Evidence evidence =
        stack.rewind(
            from, detection.and(tokens.reachThrough(known.terminals().length - 1), known.floor()));
    drop(best.site());
    LexerState beforeSkipped = tokens.state();
    drop(best.deleted());
    return new Repair(fault, best.insertion(), evidence, from - sites.readFrom(), beforeSkipped);
  }

  private RepairSearch.Starts starts() {
    int error = sites.errorToken();
    int lineStart = sites.lineStartToken();
    int atError = stack.preview(tokens.from(error), stacks).stack();
    RecreatedStack line = lineStart < 0 ? null : stack.preview(tokens.from(lineStart), stacks);
    return new RepairSearch.Starts(
        atError,
        line == null ? Stacks.EMPTY : line.stack(),
        error > 0 && error - 1 != lineStart
            ? stack.preview(tokens.from(error - 1), stacks).stack()
            : Stacks.EMPTY,
        line == null ? -1 : entriesBefore(sites.closedLineStart(tokens), line));
  }

  /** Hashes all that a search depends on, but the tokens. */
  private long hash(RepairSearch.Starts starts) {
    long hash = Hash.mix(System.identityHashCode(input.grammar()), stacks.lowestRead());
    hash = Hash.mix(Hash.mix(hash, sites.errorToken()), sites.lineStartToken());
    for (int start : new int[] {starts.atError(), starts.atLineStart(), starts.atPrevious()}) {
      hash = Hash.mix(hash, start == Stacks.EMPTY ? 0 : stack.hash(start, stacks));
    }
    return Hash.mix(hash, starts.older());
  }

  private int entriesBefore(int offset, RecreatedStack recreated) {
    if (offset < 0) {
      return -1;
    }
    int older =
        Math.min(
            stack.entryBefore(offset),
            stacks.depth(recreated.stack()) - recreated.entries().size());
    for (RecreatedStack.Entry entry : recreated.entries()) {
      older += entry.start() < offset ? 1 : 0;
    }
    return older;
  }

  private void drop(int count) {
    for (int token = 0; token < count; token++) {
      tokens.advance();
    }
  }
}
