package dev.langbox.parse;

import dev.langbox.table.Action;
import dev.langbox.table.Goal;
import dev.langbox.table.ParseTable;
import dev.langbox.table.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Runs every reading of a token sequence side by side, as bare state stacks. The readings stay in
 * order of preference, and when two merge the earlier one remains.
 */
public final class Lockstep {
  /** Only a wildly ambiguous grammar has more readings at once; the least preferred are dropped. */
  private static final int MAX_READINGS = 64;

  /** Bounds the search for one token where declared conflicts and empty rules feed each other. */
  private static final int MAX_FORKS_A_TOKEN = 256;

  /**
   * A fork that is still open after its readings have taken this many tokens in all goes to the
   * most preferred. Otherwise a long run of such forks would cost its length squared.
   */
  private static final int MAX_STEPS_A_FORK = 20_000;

  /** How far empty rules may grow a stack between two shifts; only a loop of them gets this far. */
  static final int MAX_GROWTH = 64;

  private final Stacks stacks;
  private final ParseTable table;

  // A reading is a stack, and the action that it took at the fork being decided.
  private int[] live = new int[8];
  private int[] next = new int[8];
  private int liveSize;
  private int nextSize;
  private int forksLeft;
  private int ceiling;
  private int lastTokenRead;

  /** How many tokens the readings have taken in all since there was only one. */
  private int steps;

  public Lockstep(Stacks stacks) {
    this.stacks = stacks;
    table = stacks.grammar().parser();
  }

  /** Starts again with one reading. */
  public void start(int stack) {
    live[0] = stack;
    live[1] = Action.ERROR;
    liveSize = 2;
    steps = 0;
  }

  /** Starts again, before the first token of a text. */
  public void startAt(Goal goal) {
    start(stacks.push(Stacks.EMPTY, goal.entry().state()));
  }

  /** Returns the readings and then their steps, for {@link #resume}. */
  public int[] save() {
    int[] saved = Arrays.copyOf(live, liveSize + 1);
    saved[liveSize] = steps;
    return saved;
  }

  public void resume(int[] saved) {
    liveSize = saved.length - 1;
    live = liveSize > live.length ? new int[2 * MAX_READINGS] : live;
    System.arraycopy(saved, 0, live, 0, liveSize);
    steps = saved[liveSize];
  }

  /** Returns a parser with the same readings, which holds on to no other stack of this one's. */
  public Lockstep copy() {
    Lockstep copy = new Lockstep(new Stacks(stacks.grammar()));
    int[] saved = save();
    for (int i = 0; i < liveSize; i += 2) {
      int[] states = new int[stacks.depth(live[i]) + 1];
      for (int stack = live[i]; stack != Stacks.EMPTY; stack = stacks.pop(stack)) {
        states[stacks.depth(stack)] = stacks.state(stack);
      }
      saved[i] = Stacks.EMPTY;
      for (int state : states) {
        saved[i] = copy.stacks.push(saved[i], state);
      }
    }
    copy.resume(saved);
    return copy;
  }

  /** Whether two results of {@link #save} hold the same stacks, and so would go on alike. */
  public boolean areEqual(int[] first, int[] second) {
    if (first.length != second.length) {
      return false;
    }
    for (int i = 0; i < first.length - 1; i += 2) {
      if (!stacks.areEqual(first[i], second[i])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Puts in, one by one, the symbols on the most preferred reading's shortest way to the end of the
   * text, and returns what {@link #save} gives after each, up to a limit. Resume after it.
   */
  public List<int[]> finishing(int limit) {
    List<int[]> saved = new ArrayList<>();
    Insertion next = Insertion.on(live[0]).finishing(stacks);
    for (; next != null && saved.size() < limit; next = next.finishing(stacks)) {
      start(next.stack());
      saved.add(save());
    }
    return saved;
  }

  /** Whether the most preferred reading has to go on with a rule, as after {@code a =}. */
  public boolean lacksARule() {
    Insertion next = Insertion.on(live[0]).finishing(stacks);
    return next != null && next.symbol() >= stacks.grammar().tables().terminalCount();
  }

  /** Runs a trial that saves no readings, and frees its stacks. Resume or start after it. */
  public void tryOut(Runnable trial) {
    int mark = stacks.mark();
    trial.run();
    stacks.release(mark);
  }

  /** Returns how many symbols the most preferred reading has on its stack. */
  public int depth() {
    return stacks.depth(live[0]);
  }

  /** Returns the top state of the most preferred reading. */
  public int state() {
    return stacks.state(live[0]);
  }

  /** Shifts a terminal in every reading that can. If none can, nothing changes. */
  public boolean feed(int terminal) {
    if (!advance(terminal)) {
      return false;
    }
    swap();
    steps = liveSize == 2 ? 0 : steps + liveSize / 2;
    liveSize = steps < MAX_STEPS_A_FORK ? liveSize : 2;
    return true;
  }

  /** Whether any reading could shift a terminal, after the reductions that it calls for. */
  public boolean accepts(int terminal) {
    int mark = stacks.mark();
    boolean accepted = advance(terminal);
    stacks.release(mark);
    return accepted;
  }

  /**
   * Returns the states in which readings would shift a terminal as itself. A keyword that they
   * would only read as a name has none.
   */
  public List<Integer> statesTaking(int terminal) {
    int mark = stacks.mark();
    advance(terminal);
    List<Integer> states = new ArrayList<>(0);
    for (int i = 0; i < nextSize; i += 2) {
      if (stacks.grammar().symbolBefore(stacks.state(next[i])) == terminal) {
        states.add(stacks.state(stacks.pop(next[i])));
      }
    }
    stacks.release(mark);
    return states;
  }

  /**
   * Returns the next symbol on the most preferred reading's shortest way to the end of the text.
   */
  public int nextToFinish() {
    Insertion finishing = Insertion.on(live[0]).finishing(stacks);
    return finishing == null ? Tables.END : finishing.symbol();
  }

  private boolean advance(int terminal) {
    nextSize = 0;
    forksLeft = MAX_FORKS_A_TOKEN;
    for (int i = 0; i < liveSize; i += 2) {
      ceiling = stacks.depth(live[i]) + MAX_GROWTH;
      run(live[i], table.action(stacks.state(live[i]), terminal), terminal, live[i + 1]);
    }
    return nextSize > 0;
  }

  /**
   * Decides a fork at token 0: the action whose readings outlast the others', or the most preferred
   * of those that last equally long. Returns {@link Action#ERROR} if none can shift token 0.
   */
  int decide(int stack, int fork, Tokens tokens, int maxDepth) {
    lastTokenRead = 0;
    if (firstToShift(stack, fork, tokens.terminal(0), maxDepth) == Action.ERROR) {
      return Action.ERROR;
    }
    boolean reading = true;
    while (reading
        && live[1] != live[liveSize - 1]
        && tokens.terminal(lastTokenRead) != Tables.END) {
      reading = feed(tokens.terminal(++lastTokenRead));
    }
    return live[1];
  }

  /** Returns the last token that {@link #decide} read. */
  int lastTokenRead() {
    return lastTokenRead;
  }

  /** Returns the most preferred action of a fork that goes on to shift a terminal, if any. */
  int firstToShift(int stack, int fork, int terminal, int maxDepth) {
    nextSize = 0;
    steps = 0;
    ceiling = maxDepth;
    for (int action : table.forks()[Action.operand(fork)]) {
      forksLeft = MAX_FORKS_A_TOKEN;
      run(stack, action, terminal, action);
    }
    swap();
    return liveSize == 0 ? Action.ERROR : live[1];
  }

  private void swap() {
    int[] spare = live;
    live = next;
    next = spare;
    liveSize = nextSize;
  }

  private void run(int start, int firstAction, int terminal, int origin) {
    int stack = start;
    int action = firstAction;
    int mark = stacks.mark();
    while (Action.type(action) == Action.REDUCE) {
      stack = stacks.reduce(stack, Action.operand(action), mark);
      action =
          stacks.depth(stack) > ceiling
              ? Action.ERROR
              : table.action(stacks.state(stack), terminal);
    }
    if (Action.type(action) == Action.SHIFT) {
      keep(stacks.push(stack, Action.operand(action)), origin);
    } else if (Action.type(action) == Action.FORK && forksLeft-- > 0) {
      for (int alternative : table.forks()[Action.operand(action)]) {
        run(stack, alternative, terminal, origin);
      }
    }
  }

  private void keep(int stack, int origin) {
    for (int i = 0; i < nextSize; i += 2) {
      if (stacks.areEqual(next[i], stack)) {
        return;
      }
    }
    if (nextSize < 2 * MAX_READINGS) {
      next = nextSize == next.length ? Arrays.copyOf(next, 2 * MAX_READINGS) : next;
      next[nextSize++] = stack;
      next[nextSize++] = origin;
    }
  }
}
