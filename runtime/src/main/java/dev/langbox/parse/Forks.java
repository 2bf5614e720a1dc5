package dev.langbox.parse;

import dev.langbox.table.Action;
import dev.langbox.table.Tables;

/**
 * Decides the parser's forks. The action to take is the one whose readings outlast the others', or
 * the most preferred of those that last equally long.
 *
 * <p>Most forks are over in a few tokens, and are decided one by one. That would be quadratic for
 * forks within a long one. So a long one is followed in a {@link StackGraph} until one reading is
 * left, which decides all the forks on its way too. Both ways give the same actions.
 */
final class Forks {
  /** A fork that is still open after this many tokens is a long one. */
  private static final int SHORT = 48;

  private static final int UNDECIDED = -1;

  private final ParseStack stack;
  private final Tokens tokens;
  private final Stacks stacks;
  private final Lockstep lockstep;

  /** The actions for the forks within the last long one, and how many of them are taken. */
  private int[] decided = {};

  private int taken;
  private int lastTokenRead;
  private int reach;
  private int floor;

  Forks(ParseStack stack, Tokens tokens, Stacks stacks, Lockstep lockstep) {
    this.stack = stack;
    this.tokens = tokens;
    this.stacks = stacks;
    this.lockstep = lockstep;
  }

  /** Decides the fork at token 0. Returns {@link Action#ERROR} if no reading can shift that. */
  int decide(int fork, int maxDepth) {
    if (isAhead()) {
      return decided[taken++];
    }
    stack.lendTo(stacks);
    lastTokenRead = 0;
    int action = decideShort(fork, maxDepth);
    action = action == UNDECIDED ? decideLong() : action;
    reach = tokens.reachThrough(lastTokenRead);
    floor = stacks.lowestRead();
    return action;
  }

  /** Whether later forks are decided already. The parser then has to meet each of them. */
  boolean isAhead() {
    return taken < decided.length;
  }

  /** Drops the decisions that were made ahead. */
  void forget() {
    taken = decided.length;
  }

  /** Returns how far into the text the last decision read. */
  int reach() {
    return reach;
  }

  /** Returns how low in the stack the last decision read. */
  int floor() {
    return floor;
  }

  private int decideShort(int fork, int maxDepth) {
    boolean isAlive = lockstep.startFork(stack.top(), fork, terminal(0), maxDepth);
    for (int token = 1; isAlive && !lockstep.isSettled() && !isPastEnd(token); token++) {
      if (token > SHORT) {
        return UNDECIDED;
      }
      isAlive = lockstep.feedApart(terminal(token));
    }
    return lockstep.needsSharing() ? UNDECIDED : lockstep.preferredAction();
  }

  private int decideLong() {
    lockstep.start(stack.top());
    StackGraph graph = new StackGraph(stacks, true);
    boolean isAlive = lockstep.feedShared(terminal(0), graph);
    for (int token = 1; isAlive && !isOneReading(graph) && !isPastEnd(token); token++) {
      isAlive = lockstep.feedShared(terminal(token), graph);
    }
    decided = graph.preferred(lockstep.tops()).actions();
    taken = 0;
    return isAhead() ? decided[taken++] : Action.ERROR;
  }

  private boolean isOneReading(StackGraph graph) {
    return lockstep.stateCount() == 1 && graph.isOneReading(lockstep.tops()[0]);
  }

  private boolean isPastEnd(int token) {
    return tokens.terminal(token - 1) == Tables.END;
  }

  /** Returns a token's terminal. Past token 0, the lockstep's readings stand just before it. */
  private int terminal(int token) {
    lastTokenRead = Math.max(lastTokenRead, token);
    if (token > 0) {
      tokens.lexFor(lockstep, token);
    }
    return tokens.lookahead(token);
  }
}
