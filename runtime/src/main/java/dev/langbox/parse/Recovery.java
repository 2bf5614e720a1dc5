package dev.langbox.parse;

import dev.langbox.lex.LexerState;
import dev.langbox.tree.Fault;
import dev.langbox.tree.Tree;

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
    Starts starts = new Starts(stack.preview(tokens.from(error), stacks).stack());
    Workbench.Remembered known = input.work().recall(starts.key, tokens);
    if (known == null) {
      RepairSearch search = new RepairSearch(tokens, sites, stacks, lockstep);
      RepairSearch.Plan plan = search.plan(starts);
      known =
          new Workbench.Remembered(starts.key, search.terminalsRead(), stacks.lowestRead(), plan);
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

  /** The stacks at the places where a repair may be made, and a hash of all that. */
  final class Starts {
    final int atError;
    int atLineStart = Stacks.EMPTY;
    int atPrevious = Stacks.EMPTY;

    /** How many entries are older than the line before, if that is to be closed, or else -1. */
    int older = -1;

    private long key;

    Starts(int atError) {
      this.atError = atError;
      int error = sites.errorToken();
      int lineStart = sites.lineStartToken();
      key = Tree.mix(Tree.mix(stack.hash(atError, stacks), error), lineStart);
      if (lineStart >= 0) {
        RecreatedStack before = stack.preview(tokens.from(lineStart), stacks);
        atLineStart = before.stack();
        older = entriesBefore(sites.closedLineStart(tokens), before);
        key = Tree.mix(Tree.mix(key, stack.hash(atLineStart, stacks)), older);
      }
      if (error > 0 && error - 1 != lineStart) {
        atPrevious = stack.preview(tokens.from(error - 1), stacks).stack();
        key = Tree.mix(key, stack.hash(atPrevious, stacks));
      }
      key = Tree.mix(Tree.mix(key, stacks.lowestRead()), System.identityHashCode(input.grammar()));
    }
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
